import { bodyElement } from '../document.js';
import { isElement, isTag } from '../dom/nodes.js';
import { ancestors, contains, findById } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { onAbort } from '../lifetime.js';
import { activeElement } from './active-element.js';
import { focus, focusFirst } from './focus.js';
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
 * both gone by then, that function focuses an element that has taken the id of one, or else its `fallback`, or else the
 * nearest remaining tab stop.
 */
export function rememberFocus(opener: HTMLElement | undefined): ReturnFocus {
  const active = activeElement() ?? bodyElement();
  // Safari does not focus a clicked button, but its nearest focusable ancestor.
  const inOrder = contains(active, opener) ? [opener, active] : [active, opener];
  const exact = [...focusedInFrames(active), ...inOrder]
    .filter(isElement)
    .filter((element) => element !== bodyElement());
  // A click on plain text does not show where keyboard navigation should continue.
  const hadFocus = active !== bodyElement() || opener?.tabIndex === 0;
  const near = ancestors(hadFocus ? exact.find(isInThisDocument) : null).flatMap((around) => [
    around,
    unmasked(around).nextElementSibling,
    unmasked(around).previousElementSibling,
  ]);
  const replacementFinders = exact.filter(isInThisDocument).map(replacementFinder);
  const { href } = location;
  const restoreSelection = rememberSelection(active);
  const forwarding = ancestors(exact.find(isInThisDocument))
    .map((around) => forwardings.get(around))
    .find(Boolean);
  return (fallback) => {
    if (forwarding?.signal.aborted) return forwarding.returnFocus(fallback);
    restoreSelection(); // First, since a selection in editable text takes focus with it.
    // If a router has replaced the page, whatever is now near that place belongs to the next page.
    const isSamePage = location.href === href;
    const replacements = isSamePage ? replacementFinders.map((find) => find()).filter(isElement) : [];
    const alternatives = isSamePage ? [fallback, ...near] : [fallback];
    return [...exact, ...replacements].some(focus) || alternatives.filter(isElement).some(focusFirst);
  };
}

/** Returns a function that finds the element with the same id, as after htmx or Turbo has swapped in a new row. */
function replacementFinder(element: Element): () => HTMLElement | null {
  const { id } = unmasked(element);
  const root = unmasked(element).getRootNode();
  return () => (id && !unmasked(element).isConnected ? findById(id, root) : null);
}

function isInThisDocument(element: Element): boolean {
  return unmasked(element).ownerDocument === document;
}

/** If an element is a same-origin frame, the control that has focus in it and then any frames between, innermost first. */
function focusedInFrames(element: Element): HTMLElement[] {
  const inner = isTag(element, 'iframe') ? element.contentDocument : null;
  const active = inner && activeElement(inner);
  return active && !isTag(active, 'body') ? [...focusedInFrames(active), active] : [];
}
