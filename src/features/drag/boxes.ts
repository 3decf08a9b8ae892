// The limits on where the user can move a panel, and how far they can resize it. This file needs no DOM.

import type { Coords, Rect, Side } from '@floating-ui/dom';
import { clamp } from '../../platform/clamp.js';

/** How much of a panel's top stays on screen, in px. */
const minVisibleHeight = 48;
/** The smallest size that a panel can be resized to, in px. */
const minWidth = 160;
const minHeight = 120;

/** The position nearest to `box` at which the panel's header is still on screen. */
export function withinReach(box: Rect, screen: Rect): Coords {
  return {
    x: clamp(box.x, screen.x, screen.x + screen.width - box.width),
    y: clamp(box.y, screen.y, screen.y + screen.height - Math.min(minVisibleHeight, box.height)),
  };
}

/** A box with some of its edges moved by `offset`. The others stay still. */
export function resized(box: Rect, edges: readonly Side[], offset: Coords, screen: Rect): Rect {
  // If the box is already too small or off the screen, the limits are relaxed so that it does not jump.
  const width = Math.min(minWidth, box.width);
  const height = Math.min(minHeight, box.height);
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
