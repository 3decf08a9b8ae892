// Tells nodes apart without `instanceof`, which fails for one from another frame.

import { isObject } from '../is-object.js';
import { unmasked } from './unmasked.js';

const elementType = 1;
const fragmentType = 11;

function nodeTypeOf(value: unknown): unknown {
  return isObject(value) ? Reflect.get(unmasked(value), 'nodeType') : undefined;
}

/** Whether a value is a node. */
export function isNode(value: unknown): value is Node {
  return typeof nodeTypeOf(value) === 'number';
}

/** Whether a value is an element. SVG and MathML elements pass too, although the type says `HTMLElement`. */
export function isElement(value: unknown): value is HTMLElement {
  return nodeTypeOf(value) === elementType;
}

/** Whether a value is the element with this tag. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] {
  return isElement(value) && unmasked(value).localName === tag;
}

export function isFragment(value: unknown): value is DocumentFragment {
  return nodeTypeOf(value) === fragmentType;
}

export function isShadowRoot(value: unknown): value is ShadowRoot {
  return isFragment(value) && 'host' in value;
}

/** The shadow root that holds a node, or else the document. */
export function rootOf(node: Node): Document | ShadowRoot {
  const root = unmasked(node).getRootNode();
  return isShadowRoot(root) ? root : (unmasked(node).ownerDocument ?? document);
}

/**
 * `Element.matches`, but false for a value that is not an element, and for a selector that this browser does not know.
 */
export function matches(value: unknown, selector: string): boolean {
  try {
    return isElement(value) && unmasked(value).matches(selector);
  } catch {
    return false;
  }
}

/** Whether an element is an HTML one, and not SVG or MathML. */
export function isHtmlElement(element: Element): boolean {
  return unmasked(element).namespaceURI === 'http://www.w3.org/1999/xhtml';
}
