import { rootElement } from '../document.js';
import { isVisible } from '../dom/is-rendered.js';
import { matches } from '../dom/nodes.js';
import { childrenOf } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { isTabStop } from './focus.js';

/** Sorts a positive `tabindex` ahead of the rest, as browsers do. */
function rankOf(element: HTMLElement): number {
  const { tabIndex } = unmasked(element);
  return tabIndex > 0 ? tabIndex : Number.MAX_SAFE_INTEGER;
}

/** Whether the Tab key would stop at this element as it is rendered now. */
export function isTabbable(element: HTMLElement): boolean {
  if (!isTabStop(element) || matches(element, ':disabled,a:not([href],[tabindex])')) return false;
  if (matches(element, 'details:not([open]) > :not(summary),details:not([open]) > :not(summary) *')) return false;
  return isVisible(element);
}

/** Every element of the page, tabbable or not, in the order in which Tab passes them. */
export function elementsInTabOrder(isSkipped: (branch: HTMLElement) => boolean): HTMLElement[] {
  const elements: HTMLElement[] = [];
  const visit = (element: HTMLElement) => {
    if (isSkipped(element) || matches(element, '[inert]')) return;
    elements.push(element);
    childrenOf(element).forEach(visit);
  };
  visit(rootElement());
  return elements.sort((a, b) => rankOf(a) - rankOf(b));
}
