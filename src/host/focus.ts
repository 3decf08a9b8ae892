import { activeElement, ancestors, contains, find, matches } from '../tree.js';

/** Focuses an element without scrolling, and says whether focus is now on or in it. */
export function focus(element: Element): boolean {
  (element as Partial<HTMLElement>).focus?.({ preventScroll: true });
  return contains(element, activeElement(element.getRootNode() as Document));
}

/** Focuses the first tab stop from `root` down, and says whether there was one. */
export function focusFirst(root: Element): boolean {
  // An unchecked radio button is no tab stop while another of its group is checked.
  const isTabStop = (element: HTMLElement) =>
    (element.tabIndex >= 0 || element.isContentEditable) &&
    !matches(element, '[type=radio]:not(:checked,:indeterminate)');
  return !!find(root, (element) => isTabStop(element) && focus(element));
}

/**
 * Notes where the user is, and gives a function that takes focus back there. If the opener and the focused element
 * are gone by then, it takes the `fallback` it is given, or else the nearest tab stop that is left.
 */
export function rememberFocus(opener: Element | undefined): (fallback?: Element) => boolean {
  const active = activeElement() ?? document.body;
  // Safari gives a clicked button's focus to whatever surrounds it.
  const exact = (contains(active, opener) ? [opener, active] : [active, opener]).filter(
    (element): element is Element => !!element && element !== document.body,
  );
  // A click on plain text says nothing about where a keyboard should go on from.
  const hadFocus = active !== document.body || (opener as HTMLElement | undefined)?.tabIndex === 0;
  const near = ancestors(hadFocus ? exact[0] : null).flatMap((around) => [
    around,
    around.nextElementSibling,
    around.previousElementSibling,
  ]);
  return (fallback) =>
    exact.some(focus) || [fallback, ...near].some((place) => place?.isConnected && focusFirst(place));
}
