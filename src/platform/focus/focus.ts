import { isShadowRoot, matches, rootOf } from '../dom/nodes.js';
import { contains, find } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { activeElement } from './active-element.js';

/** The focused element, if it is inside `box` in the flat tree. `box` is usually in a shadow root. */
export function focusedIn(box: HTMLElement): HTMLElement | undefined {
  // The search starts in the tree that holds the shadow host, because the document cannot see into a closed shadow
  // root.
  const root = rootOf(box);
  const active = activeElement(isShadowRoot(root) ? rootOf(root.host) : root) ?? activeElement();
  return active && contains(box, active) ? active : undefined;
}

/** Focuses an element without scrolling, and returns whether focus is now on or in it. */
export function focus(element: Element & Partial<HTMLOrSVGElement>): boolean {
  unmasked(element).focus?.({ preventScroll: true });
  return contains(element, activeElement(rootOf(element)));
}

/** Scrolls just far enough to show an element. jsdom has no `scrollIntoView`. */
export function reveal(element: Partial<Element> | null | undefined): void {
  if (element) unmasked(element).scrollIntoView?.({ block: 'nearest' });
}

/** Whether Tab would stop at this element if it were rendered and enabled. */
export function isTabStop(element: HTMLElement): boolean {
  // An unchecked radio button is no tab stop while another of its group is checked.
  if (matches(element, '[type=radio]:not(:checked,:indeterminate)')) return false;
  const { tabIndex, isContentEditable } = unmasked(element);
  return tabIndex >= 0 || isContentEditable;
}

/** Focuses the first tab stop from `root` down, and returns whether there was one. */
export function focusFirst(root: HTMLElement): boolean {
  const mayBeFirst = (element: HTMLElement) =>
    isTabStop(element) && !matches(element, '[data-never-first],[data-never-first] *');
  return find(root, (element) => mayBeFirst(element) && focus(element)) !== undefined;
}

/**
 * Whether an element asks for initial focus. React does not render the `autofocus` attribute, so `data-autofocus`
 * counts too.
 */
export function wantsFocus(element: Element): boolean {
  return matches(element, '[autofocus],[data-autofocus]:not([data-autofocus=false])');
}

/**
 * Focuses the autofocus element, or else the first tab stop, or else `box` itself. Returns whether focus moved inside.
 */
export function focusContent(box: HTMLElement): boolean {
  const wanted = find(box, (element) => wantsFocus(element) && (focus(element) || focusFirst(element)));
  reveal(wanted);
  return wanted !== undefined || focusFirst(box) || focus(box);
}
