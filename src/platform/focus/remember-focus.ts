import { bodyElement } from '../document.js';
import { isElement } from '../dom/nodes.js';
import { ancestors, contains } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { onAbort } from '../lifetime.js';
import { activeElement, focus, focusFirst } from './focus.js';
import { rememberSelection } from './remember-selection.js';

/** Takes focus back to where it was noted, and says whether it could. */
export type ReturnFocus = (fallback?: HTMLElement) => boolean;

/** For each box that will go, where focus went into it from. */
const waysOut = new WeakMap<Element, { signal: AbortSignal; returnFocus: ReturnFocus }>();

/** If focus is to go back into `box` after its lifetime has ended, has it go on by `returnFocus`. */
export function forwardFocus(box: Element, returnFocus: ReturnFocus, signal: AbortSignal): void {
  waysOut.set(box, { signal, returnFocus });
  onAbort(signal, () => waysOut.delete(box));
}

/**
 * Notes where the user is, and gives a function that takes focus back there. If the opener and the focused element
 * are gone by then, it takes the `fallback` it is given, or else the nearest tab stop that is left.
 */
export function rememberFocus(opener: HTMLElement | undefined): ReturnFocus {
  const active = activeElement() ?? bodyElement();
  // Safari gives a clicked button's focus to whatever surrounds it.
  const inOrder = contains(active, opener) ? [opener, active] : [active, opener];
  const exact = inOrder.filter(isElement).filter((element) => element !== bodyElement());
  // A click on plain text says nothing about where a keyboard should go on from.
  const hadFocus = active !== bodyElement() || opener?.tabIndex === 0;
  const near = ancestors(hadFocus ? exact[0] : null).flatMap((around) => [
    around,
    unmasked(around).nextElementSibling,
    unmasked(around).previousElementSibling,
  ]);
  const restoreSelection = rememberSelection(active);
  const wayOut = ancestors(exact[0])
    .map((around) => waysOut.get(around))
    .find(Boolean);
  return (fallback) => {
    if (wayOut?.signal.aborted) return wayOut.returnFocus(fallback);
    restoreSelection(); // First, since a selection in editable text takes focus with it.
    return exact.some(focus) || [fallback, ...near].filter(isElement).some(focusFirst);
  };
}
