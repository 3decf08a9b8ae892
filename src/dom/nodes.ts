// Tells nodes apart without `instanceof`, which fails for one from another frame.

import { isObject } from '../util/is-object.js';

/** Whether a value is a node. */
export function isNode(value: unknown): value is Node {
  return isObject(value) && 'nodeType' in value && typeof value.nodeType === 'number';
}

/** Whether a value is an element. Any kind counts, so call what only HTML elements have with care. */
export function isElement(value: unknown): value is HTMLElement {
  return isNode(value) && value.nodeType === value.ELEMENT_NODE;
}

/** Whether a value is the element with this tag. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] {
  return isElement(value) && value.localName === tag;
}

export function isShadowRoot(value: unknown): value is ShadowRoot {
  return isNode(value) && value.nodeType === value.DOCUMENT_FRAGMENT_NODE && 'host' in value;
}

/** The shadow root that holds a node, or else the document. */
export function rootOf(node: Node): Document | ShadowRoot {
  const root = node.getRootNode();
  return isShadowRoot(root) ? root : (node.ownerDocument ?? document);
}

/** `Element.matches`, but false for what is no element, and for a selector that this browser does not know. */
export function matches(value: unknown, selector: string): boolean {
  try {
    return isElement(value) && value.matches(selector);
  } catch {
    return false;
  }
}
