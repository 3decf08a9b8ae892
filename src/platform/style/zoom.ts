import type { Rect } from '@floating-ui/dom';
import { ancestors } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { pixelRatio } from '../globals.js';

/** Formats a length in px, rounded to whole device pixels to keep text sharp. */
export function px(length: number): string {
  return `${Math.round(length * pixelRatio()) / pixelRatio()}px`;
}

/** How much CSS `zoom` enlarges an element. */
export function zoomOf(element: Element): number {
  const known: Partial<Element> = unmasked(element);
  if (known.currentCSSZoom !== undefined) return known.currentCSSZoom;
  return ancestors(element).reduce((product, each) => product * (Number(getComputedStyle(each).zoom) || 1), 1);
}

/**
 * The ratio of `getBoundingClientRect()` lengths to the element's own CSS px. Older browsers leave `zoom` out of those
 * lengths, so there it is 1.
 */
export function boxScaleOf(element: Element): number {
  const known: Partial<Element> = unmasked(element);
  return known.currentCSSZoom ?? 1;
}

export function scaleRect({ x, y, width, height }: Rect, factor: number): Rect {
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor };
}
