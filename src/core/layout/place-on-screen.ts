import type { Coords, Rect } from '@floating-ui/dom';
import { isRightToLeft } from '../../platform/style/direction.js';
import type { PopupPlacement } from '../../shared/options.js';
import { parsePlacement } from '../../shared/settings/placement.js';
import { dimensionsOf, limitPanel, movePanel } from './room.js';

/** A placement as fractions of the free space: 0 is the left or top edge, and 1 is the right or bottom edge. */
function fractionsOf(placement: PopupPlacement, isMirrored: boolean): Coords {
  const { side, alignment } = parsePlacement(placement, isMirrored);
  let along = 0.5;
  if (alignment === 'start') along = 0;
  if (alignment === 'end') along = 1;
  if (side === 'left') return { x: 0, y: along };
  if (side === 'right') return { x: 1, y: along };
  const x = isMirrored ? 1 - along : along;
  if (side === 'top') return { x, y: 0 };
  if (side === 'bottom') return { x, y: 1 };
  return { x: 0.5, y: 0.5 };
}

/**
 * Puts the panel against an edge of `room`, in a corner, or in the middle. Floating UI only positions next to an
 * anchor.
 */
export function placeOnScreen(panel: HTMLElement, placement: PopupPlacement, room: Rect): void {
  limitPanel(panel, room);
  const { width, height } = dimensionsOf(panel);
  const fractions = fractionsOf(placement, isRightToLeft(panel));
  movePanel(panel, {
    x: room.x + Math.max(room.width - width, 0) * fractions.x,
    y: room.y + Math.max(room.height - height, 0) * fractions.y,
  });
}
