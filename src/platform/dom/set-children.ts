/** Like `replaceChildren`, but children that stay are not moved, since that would lose a press on one. */
export function setChildren(parent: HTMLElement, children: HTMLElement[]): void {
  const staying = new Set<Element>(children);
  for (const child of [...parent.children]) if (!staying.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}
