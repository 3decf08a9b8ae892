import { unmasked } from '../../platform/dom/unmasked.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';

/** How far from a line of text a press still counts as on it, in px. */
const reach = 4;

/** Whether a point is on an element's own text, and not in the blank space beside it. */
export function isOnText(element: Node | undefined, point: Pick<MouseEvent, 'clientX' | 'clientY'>): boolean {
  const { clientX: x, clientY: y } = point;
  const isNear = ({ left, right, top, bottom }: DOMRect) =>
    x >= left - reach && x <= right + reach && y >= top - reach && y <= bottom + reach;
  if (!element || isSimulatedDom()) return false;
  const range = unmasked(document).createRange();
  return [...element.childNodes].some((node) => {
    if (node.nodeType !== node.TEXT_NODE) return false;
    range.selectNodeContents(node);
    return [...range.getClientRects()].some(isNear);
  });
}
