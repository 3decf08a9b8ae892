import { autoUpdate, computePosition, type Middleware, type SideObject } from '@floating-ui/dom';
import { onAbort } from '../../dom/lifetime.js';
import { report } from '../../util/report.js';

/** How far each side is out of view, as a CSS value. */
function insetOf({ top, right, bottom, left }: SideObject): string {
  return [top, right, bottom, left].map((overflow) => `${Math.max(overflow, 0)}px`).join(' ');
}

const overReference: Middleware = {
  name: 'overReference',
  async fn(state) {
    const { x, y, width, height } = state.rects.reference;
    const hiddenWithin = (rootBoundary: 'document' | 'viewport') =>
      state.platform.detectOverflow(state, { elementContext: 'reference', altBoundary: false, rootBoundary });
    Object.assign(state.elements.floating.style, {
      width: `${width}px`,
      height: `${height}px`,
      // The cover may escape a scroller that clips the element. Its content keeps to the part that can be seen.
      clipPath: `inset(${insetOf(await hiddenWithin('document'))})`,
      padding: insetOf(await hiddenWithin('viewport')),
    });
    return { x, y };
  },
};

/** Keeps an absolutely positioned `cover` exactly over `element`. */
export function coverElement(element: Element, cover: HTMLElement, signal: AbortSignal): void {
  const { borderRadius, zIndex } = getComputedStyle(element);
  Object.assign(cover.style, { borderRadius, zIndex: Math.max(Number(zIndex) || 0, 1) });
  const place = async () => {
    const { x, y } = await computePosition(element, cover, { middleware: [overReference] });
    Object.assign(cover.style, { left: `${x}px`, top: `${y}px` });
  };
  // The cover's size follows the element's, so only that is watched.
  const stop = autoUpdate(element, null, () => void place().catch(report));
  onAbort(signal, stop);
}
