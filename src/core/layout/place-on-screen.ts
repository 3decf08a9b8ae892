import type { Coords, Rect } from '@floating-ui/dom';
import { isRightToLeft } from '../../platform/style/direction.js';
import type { PopupPlacement } from '../../shared/options.js';
import { aimOf } from '../../shared/settings/placement.js';
import { dimensionsOf, limitPanel, movePanel } from './room.js';

/** Where a placement is, as shares of the spare room: 0 is the left or top edge, and 1 the other. */
function sharesOf(placement: PopupPlacement, isMirrored: boolean): Coords {
  const { side, alignment } = aimOf(placement, isMirrored);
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

/** Puts the panel against an edge of the room, in a corner, or in the middle. Floating UI has no such places. */
export function placeOnScreen(panel: HTMLElement, placement: PopupPlacement, room: Rect): void {
  limitPanel(panel, room);
  const { width, height } = dimensionsOf(panel);
  const shares = sharesOf(placement, isRightToLeft(panel));
  movePanel(panel, {
    x: room.x + Math.max(room.width - width, 0) * shares.x,
    y: room.y + Math.max(room.height - height, 0) * shares.y,
  });
}
