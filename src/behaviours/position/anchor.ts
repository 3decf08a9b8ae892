import type { ReferenceElement } from '@floating-ui/dom';
import { isElement, isNode } from '../../dom/nodes.js';
import { findById } from '../../dom/tree.js';
import type { Settings } from '../../model/settings.js';
import { isObject } from '../../util/is-object.js';

/** The element that a popup's `anchor` names, if it is in the page. */
export function anchorElementOf(
  anchor: Settings['anchor'],
  popup: Element,
  opener?: HTMLElement,
): HTMLElement | undefined {
  let element: unknown = anchor;
  if (anchor === 'opener') element = opener;
  else if (typeof anchor === 'string') element = findById(anchor, popup);
  return isElement(element) && element.isConnected ? element : undefined;
}

/** What Floating UI places the panel by. Nothing, if there is no anchor or it is not drawn. */
export function referenceOf(anchor: Settings['anchor'], element: Element | undefined): ReferenceElement | undefined {
  if (element) return element.getClientRects().length ? element : undefined;
  if (!isObject(anchor) || isNode(anchor)) return undefined;
  return { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) };
}
