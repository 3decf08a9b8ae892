import type { Alignment, Side } from '@floating-ui/dom';
import type { PopupPlacement } from '../options.js';

/** A placement in Floating UI's terms: a side, or none for the centre, and an end of that side. */
interface SideAndAlignment {
  side: Side | undefined;
  alignment: Alignment | undefined;
}

const sides: Side[] = ['top', 'right', 'bottom', 'left'];

/** Takes a placement apart. A corner's left or right becomes the start or the end, by the text's direction. */
export function parsePlacement(placement: PopupPlacement, isRightToLeft = false): SideAndAlignment {
  const [first, second] = placement.split('-');
  const side = sides.find((each) => each === first);
  if (second === 'start' || second === 'end' || second === undefined) return { side, alignment: second };
  const startsAt = isRightToLeft ? 'right' : 'left';
  return { side, alignment: second === startsAt ? 'start' : 'end' };
}

export function isSideways(side: Side | undefined): boolean {
  return side === 'left' || side === 'right';
}
