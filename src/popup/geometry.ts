// Where a box goes, as arithmetic with no DOM. Floating UI measures and follows; its placement middleware would do
// this too, but for 2.9 KB more than the size budget holds, and it has no places on the screen.

import type { Dimensions, Rect, Side } from '@floating-ui/dom';

const opposites = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** A box covers its anchor sooner than shrink below this, in px. */
const leastSpace = 120;

export function isSideways(side: string): boolean {
  return side === 'left' || side === 'right';
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** A rectangle made larger on every side, or smaller by negative amounts. */
export function grow({ x, y, width, height }: Rect, byX: number, byY = byX): Rect {
  return { x: x - byX, y: y - byY, width: width + 2 * byX, height: height + 2 * byY };
}

/**
 * The side of the anchor to stand on, and how large the box may be there. That is the wanted side if the box fits,
 * else the opposite one, else above or below, else the roomiest.
 */
export function chooseSide(wanted: Side, box: Dimensions, anchor: Rect, room: Rect): [Side, Dimensions] {
  const space = {
    top: anchor.y - room.y,
    bottom: room.y + room.height - anchor.y - anchor.height,
    left: anchor.x - room.x,
    right: room.x + room.width - anchor.x - anchor.width,
  };
  const lengthOn = (side: Side) => (isSideways(side) ? 'width' : 'height');
  const sides: Side[] = [wanted, opposites[wanted], 'bottom', 'top'];
  // With the extra pixel, a box that has shrunk to fit one side still looks at the others.
  const side =
    sides.find((side) => space[side] >= box[lengthOn(side)] + 1) ??
    sides.reduce((best, side) => (space[side] > space[best] ? side : best));
  const length = lengthOn(side);
  return [side, { ...room, [length]: space[side] < leastSpace ? room[length] : Math.min(space[side], room[length]) }];
}

/**
 * The top left corner of a box that stands against a side of `target`, inside or outside it, or over its `center`.
 * `along` says where on that side: 0 is the top or left end, 1 the other.
 */
export function cornerOf(
  box: Dimensions,
  target: Rect,
  side: string,
  along: number,
  isOutside: boolean,
): [number, number] {
  const across = side === 'center' ? 0.5 : +(side === 'right' || side === 'bottom');
  const outwards = isOutside ? 2 * across - 1 : 0;
  const [x, y, stepX, stepY] = isSideways(side) ? [across, along, outwards, 0] : [along, across, 0, outwards];
  return [
    target.x + (target.width - box.width) * x + box.width * stepX,
    target.y + (target.height - box.height) * y + box.height * stepY,
  ];
}
