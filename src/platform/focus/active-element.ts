import { isElement } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';

/** The focused element, however deep in shadow roots. */
export function activeElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = unmasked(root).activeElement;
  if (!isElement(active)) return null;
  const { shadowRoot } = unmasked(active);
  return (shadowRoot && activeElement(shadowRoot)) ?? active;
}
