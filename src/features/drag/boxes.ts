// Where a panel that is moved or resized by hand may go. It needs no DOM.

import type { Coords, Rect, Side } from '@floating-ui/dom';
import { clamp } from '../../platform/clamp.js';

/** How much of a panel's top stays on screen, in px. */
const reach = 48;
/** The least that a panel can be resized to, in px. */
const leastWidth = 160;
const leastHeight = 120;

/** The nearest place to `box` from which its header can be reached. */
export function withinReach(box: Rect, screen: Rect): Coords {
  return {
    x: clamp(box.x, screen.x, screen.x + screen.width - box.width),
    y: clamp(box.y, screen.y, screen.y + screen.height - Math.min(reach, box.height)),
  };
}

/** A box with some of its edges moved by `offset`. The others stay still. */
export function resized(box: Rect, edges: readonly Side[], offset: Coords, screen: Rect): Rect {
  // A box that is too small or off the screen already does not jump.
  const width = Math.min(leastWidth, box.width);
  const height = Math.min(leastHeight, box.height);
  let { x: left, y: top } = box;
  let right = left + box.width;
  let bottom = top + box.height;
  if (edges.includes('left')) left = clamp(left + offset.x, Math.min(screen.x, left), right - width);
  if (edges.includes('top')) top = clamp(top + offset.y, Math.min(screen.y, top), bottom - height);
  if (edges.includes('right')) right = clamp(right + offset.x, left + width, Math.max(screen.x + screen.width, right));
  if (edges.includes('bottom')) {
    bottom = clamp(bottom + offset.y, top + height, Math.max(screen.y + screen.height, bottom));
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
