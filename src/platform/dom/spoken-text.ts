import { isElement, isTag, matches } from './nodes.js';
import { unmasked } from './unmasked.js';

function rawTextOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node.textContent ?? '') : '';
  if (matches(node, '[aria-hidden=true],[hidden],style,script')) return '';
  const element = unmasked(node);
  const children = isTag(node, 'slot')
    ? node.assignedNodes({ flatten: true })
    : (element.shadowRoot ?? element).childNodes;
  return element.getAttribute('alt') ?? Array.from(children, rawTextOf).join('');
}

/** An element's text in the flat tree, without what is hidden from screen readers, such as an icon font's word. */
export function spokenTextOf(element: Element): string {
  return rawTextOf(element).replace(/\s+/g, ' ').trim();
}
