// The part of the screen that a panel may use, and how it is written into the panel's styles.

import { platform, type Coords, type Dimensions, type Rect } from '@floating-ui/dom';
import type { Size } from '../../model/read-size.js';

/** The least gap between a panel and the edge of the screen, in px. */
const screenMargin = 12;

/** Whole device pixels keep text sharp. */
export function px(length: number): string {
  return `${Math.round(length * devicePixelRatio) / devicePixelRatio}px`;
}

/** The visual viewport: what is left of the screen above a keyboard. */
export function screenRect(panel: HTMLElement): Rect {
  // Floating UI's types allow for platforms that answer later. The DOM's does not.
  return platform.getClippingRect({
    element: panel,
    boundary: [],
    rootBoundary: 'viewport',
    strategy: 'fixed',
  }) as Rect;
}

/** The panel's size, whatever transform it has for the moment. */
export function dimensionsOf(panel: HTMLElement): Dimensions {
  return platform.getDimensions(panel) as Dimensions;
}

/** Gives the panel its size, and keeps it within the room. */
export function sizePanel(panel: HTMLElement, [width, height]: Size, room: Dimensions): void {
  const cssLength = (length: string, full: number) => {
    if (length === 'full') return px(full);
    return length === 'auto' ? '' : length;
  };
  panel.style.width = cssLength(width, room.width);
  panel.style.height = cssLength(height, room.height);
  panel.classList.toggle('full', width === 'full' && height === 'full');
}

/** The screen less its margin, which a `full` length does without. */
export function roomFor(panel: HTMLElement, [width, height]: Size): Rect {
  const screen = screenRect(panel);
  const marginX = width === 'full' ? 0 : screenMargin;
  const marginY = height === 'full' ? 0 : screenMargin;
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

/** Not by a transform, which would trap fixed-position content. */
export function movePanel(panel: HTMLElement, { x, y }: Coords): void {
  panel.style.left = px(x);
  panel.style.top = px(y);
  // This leaves 32rem to the right, which is where text wraps, while wider content still gets its width.
  panel.style.marginRight = `calc(100% - 32rem - ${px(x)})`;
}
