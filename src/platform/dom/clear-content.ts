// Lit removes a node with `node.remove()`, and finds the next one with `node.nextSibling`. On a form, a field with one
// of those names hides that member. So these functions take out what may be a form before Lit reaches it.

import { nothing, render } from 'lit/html.js';
import { isNode, isTag } from './nodes.js';
import { unmasked } from './unmasked.js';

/** Takes `content` out of `container`, if it is a node that is inside it. The caller can then use the node again. */
export function detachFrom(container: Element, content: unknown): void {
  if (isNode(content) && container.contains(content)) unmasked(content).parentNode?.removeChild(content);
}

/** Removes what Lit has rendered into `container`, and disconnects its directives. */
export function clearContent(container: HTMLElement): void {
  for (const child of [...container.children]) if (isTag(child, 'form')) container.removeChild(child);
  render(nothing, container);
}
