import { platform, type Platform } from '@floating-ui/dom';
import { unmasked } from '../../dom/unmasked.js';
import { boxScaleOf } from './room.js';

/**
 * Floating UI's platform, with one mend for fixed panels: it takes the space to the left of `<html>` for a scrollbar,
 * which a margin there is not. This can go when Floating UI tells the two apart.
 */
export const viewportPlatform: Platform = {
  ...platform,
  async getElementRects(elements) {
    const rects = await platform.getElementRects(elements);
    const root = unmasked(document).documentElement;
    const margin = (parseFloat(getComputedStyle(root).marginLeft) || 0) * boxScaleOf(root);
    return {
      ...rects,
      reference: { ...rects.reference, x: rects.reference.x + margin / boxScaleOf(elements.floating) },
    };
  },
};
