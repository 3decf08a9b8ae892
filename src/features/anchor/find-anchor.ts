import type { ReferenceElement } from '@floating-ui/dom';
import { isNode } from '../../platform/dom/nodes.js';
import { ancestors, findById } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { isObject } from '../../platform/is-object.js';
import type { Settings } from '../../shared/settings/settings.js';
import { isMeasurable } from './settings.js';

/** The element that a popup's `anchor` refers to, or that contains its range, if that element is in the page. */
export function anchorElementOf(
  anchor: Settings['anchor'],
  popup: Element,
  opener?: HTMLElement,
): HTMLElement | undefined {
  let node: unknown = anchor;
  if (anchor === 'opener') node = opener;
  else if (typeof anchor === 'string') node = findById(anchor, popup);
  else if (isObject(anchor) && !isNode(anchor)) node = contextOf(anchor);
  const [element] = isNode(node) ? ancestors(node) : [];
  return element && unmasked(element).isConnected ? element : undefined;
}

/** The node that contains a range, or the `contextElement` of a Floating UI virtual element. */
function contextOf(anchor: object): unknown {
  if ('commonAncestorContainer' in anchor) return anchor.commonAncestorContainer;
  return 'contextElement' in anchor ? anchor.contextElement : undefined;
}

/** The reference for Floating UI to position the panel by, or `undefined` if the anchor is missing or not rendered. */
export function referenceOf(anchor: Settings['anchor'], element: Element | undefined): ReferenceElement | undefined {
  if (!isObject(anchor) || isNode(anchor)) {
    return element && unmasked(element).getClientRects().length ? element : undefined;
  }

  if (isMeasurable(anchor)) {
    const measurable: Pick<Range, 'getBoundingClientRect'> & Partial<Range> = anchor;
    const { left, top, width, height } = measurable.getBoundingClientRect();
    // A caret in an empty line, or a range whose text has gone, has no box.
    const hasNoBox = left === 0 && top === 0 && width === 0 && height === 0;
    if (hasNoBox && element) return referenceOf(element, element);
    const box = new DOMRect(left, top, width, height);
    const lines = measurable.getClientRects?.() ?? [box];
    return { getBoundingClientRect: () => box, getClientRects: () => lines, contextElement: element };
  }
  if (!('x' in anchor)) return undefined;
  return { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y, anchor.width, anchor.height) };
}
