import { autoUpdate, computePosition, type Dimensions, type Middleware, type SideObject } from '@floating-ui/dom';
import { onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';

/**
 * Returns how much of each side is clipped, as a CSS value. It is capped, because larger padding would enlarge the
 * cover.
 */
function insetOf({ top, right, bottom, left }: SideObject, { width, height }: Dimensions): string {
  const upTo = (most: number, overflow: number) => `${Math.min(Math.max(overflow, 0), most)}px`;
  return [upTo(height, top), upTo(width, right), upTo(height, bottom), upTo(width, left)].join(' ');
}

/**
 * A scroll container may clip the element but not the cover. This clips the cover too, and centres its content in the
 * visible part.
 */
const clipAsReference: Middleware = {
  name: 'clipAsReference',
  async fn(state) {
    const hiddenWithin = async (rootBoundary: 'document' | 'viewport') => {
      const overflow = await state.platform.detectOverflow(state, { elementContext: 'reference', rootBoundary });
      return insetOf(overflow, state.rects.reference);
    };
    Object.assign(state.elements.floating.style, {
      clipPath: `inset(${await hiddenWithin('document')})`,
      padding: await hiddenWithin('viewport'),
    });
    return {};
  },
};

/**
 * Moves the cover by its measured distance from the element. `offsetParent` cannot be used, because it skips a
 * containing block behind a slot.
 */
function align(cover: HTMLElement, element: Element): void {
  const wanted = element.getBoundingClientRect();
  const actual = cover.getBoundingClientRect();
  const { left, top, width } = getComputedStyle(cover);
  const scale = actual.width / parseFloat(width) || 1;
  Object.assign(cover.style, {
    left: `${parseFloat(left) + (wanted.x - actual.x) / scale}px`,
    top: `${parseFloat(top) + (wanted.y - actual.y) / scale}px`,
    width: `${wanted.width / scale}px`,
    height: `${wanted.height / scale}px`,
  });
}

/** Keeps an absolutely positioned `cover` exactly over `element`. */
export function coverElement(element: Element, cover: HTMLElement, signal: AbortSignal): void {
  const { borderRadius, zIndex } = getComputedStyle(element);
  Object.assign(cover.style, { left: 0, top: 0, borderRadius, zIndex: Math.max(Number(zIndex) || 0, 1) });
  const place = () => {
    align(cover, element);
    computePosition(element, cover, { middleware: [clipAsReference] }).catch(report);
  };
  // The cover's size follows the element's, so only that is watched.
  onAbort(signal, autoUpdate(element, null, place));
}
