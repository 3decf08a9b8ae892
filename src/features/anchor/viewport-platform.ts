import { platform, type Platform } from '@floating-ui/dom';
import { rootElement } from '../../platform/document.js';
import { boxScaleOf } from '../../platform/style/zoom.js';

/** No scrollbar is wider than this, in px. */
const widestScrollbar = 40;

function leftMarginOf(root: HTMLElement): number {
  // Chromium 119 reports an `auto` margin on the root as 0.
  const offset = root.offsetLeft > widestScrollbar ? root.offsetLeft : 0;
  return parseFloat(getComputedStyle(root).marginLeft) || offset;
}

/**
 * Floating UI's platform, with one fix for fixed panels. Floating UI assumes that any space to the left of `<html>` is
 * a scrollbar, even when it is a margin. This can go when Floating UI tells the two apart.
 */
export const viewportPlatform: Platform = {
  ...platform,
  async getElementRects(elements) {
    const rects = await platform.getElementRects(elements);
    const root = rootElement();
    const margin = leftMarginOf(root) * boxScaleOf(root);
    return {
      ...rects,
      reference: { ...rects.reference, x: rects.reference.x + margin / boxScaleOf(elements.floating) },
    };
  },
};
