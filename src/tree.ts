// Walks the tree as it is drawn: through slots and shadow roots.

/** Whether a value is a node, from this frame or another. */
export function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | undefined)?.nodeType === 'number';
}

function parentOf(node: Node & Partial<Slottable & Pick<ShadowRoot, 'host'>>): Node | null | undefined {
  return node.nodeType === 11 ? node.host : (node.assignedSlot ?? node.parentNode);
}

/** The node, if it is an element, and the elements around it, nearest first. */
export function ancestors(start: Node | null | undefined): Element[] {
  const found: Element[] = [];
  for (let node = start; node; node = parentOf(node)) if (node.nodeType === 1) found.push(node as Element);
  return found;
}

/** Whether `node` is `container` or is drawn inside it. */
export function contains(container: Element, node: unknown): boolean {
  return isNode(node) && ancestors(node).includes(container);
}

/** The elements drawn directly inside an element. */
export function childrenOf(element: Element): Element[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedElements?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).children];
}

/** The first element, from `root` down, that passes `test`. Hidden and inert branches are passed over. */
export function find(root: Element, test: (element: HTMLElement) => unknown): HTMLElement | undefined {
  if (root.matches('[hidden],[inert]')) return undefined;
  if (test(root as HTMLElement)) return root as HTMLElement;
  for (const child of childrenOf(root)) {
    const found = find(child, test);
    if (found) return found;
  }
  return undefined;
}

/** `Element.matches`, but false for a selector that this browser does not know. */
export function matches(element: unknown, selector: string): boolean {
  try {
    return (element as Element).matches(selector);
  } catch {
    return false;
  }
}

/** The focused element, however deep in shadow roots. */
export function activeElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return (active?.shadowRoot && activeElement(active.shadowRoot)) ?? active;
}

/** Looks up an id, with or without `#`, in the tree that holds `from` and then in the trees around it. */
export function findById(id: string, from: Node = document): HTMLElement | null {
  const root = from.getRootNode() as Node & Partial<Pick<ShadowRoot, 'getElementById' | 'host'>>;
  const found = root.getElementById?.(id) ?? root.getElementById?.(id.trim().replace(/^#/, ''));
  return found ?? (root === document ? null : findById(id, isNode(root.host) ? root.host : document));
}
