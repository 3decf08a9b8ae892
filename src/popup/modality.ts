import { stage } from '../host/stage.js';
import { afterPaint, capture, listen, onAbort, onChange } from '../lifetime.js';
import { matches } from '../tree.js';
import type { AppPopup } from './app-popup.js';
import { admitGuests } from './guests.js';
import { raise } from './layer.js';
import { focusedIn } from './panel-focus.js';

/** Gives a panel that is no modal dialog the `cancel` events of one, where the browser can. */
function forwardCloseRequests(panel: HTMLElement, signal: AbortSignal): void {
  const { CloseWatcher } = globalThis as { CloseWatcher?: new (options: { signal: AbortSignal }) => EventTarget };
  const onClose = () => {
    forwardCloseRequests(panel, signal); // A watcher fires once.
    panel.dispatchEvent(new Event('cancel'));
  };
  listen(CloseWatcher && new CloseWatcher({ signal }), 'close', onClose, signal);
}

/** Shuts off everything but the panel and its guests, for a lifetime. */
function shutPage(
  panel: HTMLDialogElement,
  guests: string | undefined,
  moveFocusIn: () => unknown,
  signal: AbortSignal,
): void {
  const show = (layer: 'modal' | 'popover', prepare?: () => void) => {
    raise(panel, layer);
    prepare?.();
    // Content that renders a moment late had nothing to focus at first.
    if ((focusedIn(panel) ?? panel) === panel) moveFocusIn();
  };

  if (guests && panel.offsetWidth) {
    let evict = (): void => undefined;
    show('popover', () => (evict = admitGuests(panel, guests)));
    // Under a modal dialog of the page's own, only another modal dialog can be used.
    if (focusedIn(panel)) {
      onAbort(signal, evict);
      return forwardCloseRequests(panel, signal);
    }
    evict();
  }
  show('modal');
  // The browser closes a dialog on its own at a second close request, whatever was vetoed.
  listen(panel, 'close', () => panel.open || show('modal'), signal);
}

/**
 * Moves focus into the panel, and shuts the rest of the page off. Resolves once it has, or its turn is over.
 *
 * `showModal()` and the scroll lock each restyle the whole page. So on its entrance the panel is painted first, as a
 * popover over the backdrop, and they follow just after that frame, or at the first input if that is sooner.
 */
export function takeOver(
  popup: AppPopup,
  panel: HTMLDialogElement,
  isEntrance: boolean,
  moveFocusIn: () => unknown,
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve) => {
    onAbort(signal, resolve);
    let isShut = false;
    const shut = () => {
      if (signal.aborted || isShut) return;
      isShut = true;
      stage.lock();
      onChange(
        popup,
        () => popup.guests,
        (guests, lifetime) => shutPage(panel, guests, moveFocusIn, lifetime),
        signal,
      );
      resolve();
    };

    // A simulated DOM paints nothing, and its users' tests look for an open dialog at once.
    if (!isEntrance || !panel.offsetWidth) return shut();
    panel.inert = false;
    moveFocusIn();
    // Focus cannot enter a popover while the page has a modal dialog of its own. And on a phone, turning modal
    // later would put away the keyboard that a focused field has just raised.
    const focused = focusedIn(panel);
    if (!focused || (matches(focused, ':read-write') && navigator.maxTouchPoints)) return shut();
    afterPaint(shut, signal);
    listen(window, ['keydown', 'pointerdown'], shut, signal, capture);
  });
}
