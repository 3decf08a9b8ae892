// These functions walk the flat tree, which is the tree as it is rendered: through slots and shadow roots.

import { isElement, isNode, isShadowRoot, isTag, matches } from './nodes.js';
import { unmasked } from './unmasked.js';

function parentOf(node: Node & Partial<Slottable>): Node | null {
  if (isShadowRoot(node)) return node.host;
  const { assignedSlot, parentNode } = unmasked(node);
  return assignedSlot ?? parentNode;
}

/** The node, if it is an element, and the elements around it, nearest first. */
export function ancestors(start: Node | null | undefined): HTMLElement[] {
  const found: HTMLElement[] = [];
  for (let node = start; node; node = parentOf(node)) {
    if (isElement(node)) found.push(node);
  }
  return found;
}

/** Whether `node` is `container` or is its descendant in the flat tree. */
export function contains(container: Element, node: unknown): boolean {
  return isNode(node) && ancestors(node).some((ancestor) => ancestor === container);
}

/** An element's children in the flat tree. */
export function childrenOf(element: Element): HTMLElement[] {
  const assigned = isTag(element, 'slot') ? element.assignedElements() : [];
  if (assigned.length) return assigned.filter(isElement);
  const children: HTMLElement[] = [];
  const parent = unmasked(element);
  // Reading `children` would make the browser create a live collection for each element that is visited.
  let child = (parent.shadowRoot ?? parent).firstElementChild;
  for (; isElement(child); child = unmasked(child).nextElementSibling) children.push(child);
  return children;
}

/** The first element, from `root` down, that passes `test`. Hidden and inert branches are skipped. */
export function find(root: HTMLElement, test: (element: HTMLElement) => boolean): HTMLElement | undefined {
  if (matches(root, '[hidden],[inert]')) return undefined;
  if (test(root)) return root;
  for (const child of childrenOf(root)) {
    const found = find(child, test);
    if (found) return found;
  }
  return undefined;
}

/** Looks up an id, with or without `#`, in the tree that holds `from` and then in the trees around it. */
export function findById(id: string, from: Node = document): HTMLElement | null {
  const root: Node & Partial<NonElementParentNode> = unmasked(from).getRootNode();
  const scope = unmasked(root);
  const found = scope.getElementById?.(id) ?? scope.getElementById?.(id.trim().replace(/^#/, ''));
  if (isElement(found)) return found;
  if (root === document) return null;
  return findById(id, isShadowRoot(root) ? root.host : document);
}
