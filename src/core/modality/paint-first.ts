import { matches } from '../../platform/dom/nodes.js';
import { capture, listen } from '../../platform/events/listen.js';
import { focusedIn } from '../../platform/focus/focus.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { afterPaint, lifetimeWithin, onAbort } from '../../platform/lifetime.js';

/**
 * Moves focus into a panel that is entering, and calls `block` as late as is safe. Resolves once `block` has been
 * called or `signal` has aborted.
 *
 * `showModal()` and the scroll lock each make the browser recalculate the whole page's styles. So the panel is painted
 * first, as a popover over the backdrop. They follow just after that frame, or at the first input if that is sooner.
 */
export function paintFirst(
  panel: HTMLElement,
  moveFocusIn: () => void,
  block: () => void,
  signal: AbortSignal,
): Promise<void> {
  const waiting = lifetimeWithin(signal);
  const blockNow = () => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    block();
  };

  if (focusWithoutBlocking(panel, moveFocusIn)) {
    afterPaint(blockNow, waiting.signal);
    listen(window, ['keydown', 'pointerdown'], blockNow, waiting.signal, capture);
  } else {
    blockNow();
  }
  return new Promise((resolve) => onAbort(waiting.signal, resolve));
}

/** Tries to move focus in, and returns whether blocking the page can wait. */
function focusWithoutBlocking(panel: HTMLElement, moveFocusIn: () => void): boolean {
  // A simulated DOM paints nothing, and its users' tests look for an open dialog at once.
  if (isSimulatedDom()) return false;
  panel.inert = false;
  moveFocusIn();
  const focused = focusedIn(panel);
  // Focus cannot enter a popover while the page has a modal dialog of its own.
  if (!focused) return false;
  // On a phone, calling `showModal()` later would close the on-screen keyboard that a focused field has just opened.
  return !(matches(focused, ':read-write') && navigator.maxTouchPoints > 0);
}
