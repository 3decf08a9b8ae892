// The part of the screen that a panel may use, and how it is written into the panel's styles. Lengths here are in the
// panel's own px, which CSS `zoom` makes differ from the viewport's.

import { platform, type Coords, type Dimensions, type Rect } from '@floating-ui/dom';
import { findVisualViewport } from '../../platform/globals.js';
import { px, scaleRect, zoomOf } from '../../platform/style/zoom.js';
import type { Size } from '../../shared/settings/read-size.js';

/**
 * The part of the screen above the on-screen keyboard. Pinch zoom does not shrink it, so the panel is magnified with
 * the page.
 */
export function screenRect(panel: HTMLElement): Rect {
  const measure = (rootBoundary: 'viewport' | 'layoutViewport') =>
    // Floating UI's types allow for async platforms, but its DOM platform is synchronous.
    platform.getClippingRect({ element: panel, boundary: [], rootBoundary, strategy: 'fixed' }) as Rect;
  let screen = measure('viewport');
  const pinch = findVisualViewport()?.scale ?? 1;
  if (pinch > 1) {
    const whole = measure('layoutViewport');
    const height = Math.min(screen.height * pinch, whole.height);
    screen = { x: 0, y: Math.min(screen.y, whole.height - height), width: whole.width, height };
  }
  return scaleRect(screen, 1 / zoomOf(panel));
}

/** The panel's size, ignoring any transform. */
export function dimensionsOf(panel: HTMLElement): Dimensions {
  return platform.getDimensions(panel) as Dimensions;
}

/** Gives the panel its size. `anchorWidth` is what the width `anchor` stands for. */
export function sizePanel(panel: HTMLElement, [width, height]: Size, room: Dimensions, anchorWidth?: number): void {
  const cssLength = (length: string, full: number) => {
    if (length === 'full') return px(full);
    if (length === 'anchor') return anchorWidth ? px(anchorWidth) : '';
    return length === 'auto' ? '' : length;
  };
  panel.style.width = cssLength(width, room.width);
  panel.style.height = cssLength(height, room.height);
  panel.classList.toggle('full', width === 'full' && height === 'full');
}

/** The screen minus `--popup-margin`. There is no margin along an axis whose length is `full`. */
export function roomFor(panel: HTMLElement, [width, height]: Size): Rect {
  const screen = screenRect(panel);
  // `popupStyles` copies the margin to `scroll-margin-top`, so that the browser converts any unit to px.
  const margin = parseFloat(getComputedStyle(panel).scrollMarginTop) || 0;
  const marginX = width === 'full' ? 0 : margin;
  const marginY = height === 'full' ? 0 : margin;
  return {
    x: screen.x + marginX,
    y: screen.y + marginY,
    width: screen.width - 2 * marginX,
    height: screen.height - 2 * marginY,
  };
}

/** Limits the panel's size. A limit is never lifted to measure the content: that would lose its scroll positions. */
export function limitPanel(panel: HTMLElement, { width, height }: Dimensions): void {
  panel.style.maxWidth = px(width);
  panel.style.maxHeight = px(height);
}

/** Sets the panel's position. A transform would make the panel the containing block of fixed-position content. */
export function movePanel(panel: HTMLElement, { x, y }: Coords): void {
  panel.style.left = px(x);
  panel.style.top = px(y);
  // This leaves 32rem to the right, which is where text wraps, while wider content still gets its width.
  panel.style.marginRight = `calc(100% - 32rem - ${px(x)})`;
}
