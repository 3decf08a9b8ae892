import { bodyElement } from '../document.js';
import { isElement } from '../dom/nodes.js';
import { ancestors, contains } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { onAbort } from '../lifetime.js';
import { activeElement, focus, focusFirst } from './focus.js';
import { rememberSelection } from './remember-selection.js';

/** Returns focus to where it was remembered, and returns whether that succeeded. */
export type ReturnFocus = (fallback?: HTMLElement) => boolean;

/** For each temporary container, how to return focus to where it was before it entered that container. */
const forwardings = new WeakMap<Element, { signal: AbortSignal; returnFocus: ReturnFocus }>();

/** If focus should return to an element in `box` after `signal` has aborted, `returnFocus` is called instead. */
export function forwardFocus(box: Element, returnFocus: ReturnFocus, signal: AbortSignal): void {
  forwardings.set(box, { signal, returnFocus });
  onAbort(signal, () => forwardings.delete(box));
}

/**
 * Remembers where focus is, and returns a function that moves it back there. If the opener and the focused element are
 * both gone by then, that function focuses its `fallback`, or else the nearest remaining tab stop.
 */
export function rememberFocus(opener: HTMLElement | undefined): ReturnFocus {
  const active = activeElement() ?? bodyElement();
  // Safari does not focus a clicked button, but its nearest focusable ancestor.
  const inOrder = contains(active, opener) ? [opener, active] : [active, opener];
  const exact = inOrder.filter(isElement).filter((element) => element !== bodyElement());
  // A click on plain text does not show where keyboard navigation should continue.
  const hadFocus = active !== bodyElement() || opener?.tabIndex === 0;
  const near = ancestors(hadFocus ? exact[0] : null).flatMap((around) => [
    around,
    unmasked(around).nextElementSibling,
    unmasked(around).previousElementSibling,
  ]);
  const restoreSelection = rememberSelection(active);
  const forwarding = ancestors(exact[0])
    .map((around) => forwardings.get(around))
    .find(Boolean);
  return (fallback) => {
    if (forwarding?.signal.aborted) return forwarding.returnFocus(fallback);
    restoreSelection(); // First, since a selection in editable text takes focus with it.
    return exact.some(focus) || [fallback, ...near].filter(isElement).some(focusFirst);
  };
}
