import { platform, type Dimensions, type Rect, type Side } from '@floating-ui/dom';
import type { AppPopup } from './app-popup.js';
import { chooseSide, clamp, cornerOf, grow, isSideways } from './geometry.js';
import { readSize } from './read-size.js';
import { isSheet } from './sheet.js';

/** The least gap between a panel and the edge of the screen, in px. */
const margin = 12;
/** The widest that a sheet gets, and how much of the page stays in sight above it, in px. */
const [widestSheet, sheetGap] = [640, 48];
/** Half the width of the arrow, and how near it may come to a corner of the panel, in px. */
const [arrowReach, arrowMargin] = [6, 14];

/** Whole device pixels keep text sharp. */
function px(length: number): string {
  return `${Math.round(length * devicePixelRatio) / devicePixelRatio}px`;
}

/** Gives the panel its size, and says what part of the visual viewport it may use. */
function fitToScreen(popup: AppPopup, panel: HTMLElement): Rect {
  const screen = platform.getClippingRect({
    element: panel,
    boundary: [],
    rootBoundary: 'viewport',
    strategy: 'fixed',
  });
  let [width, height] = readSize(popup.size ?? 'auto') ?? [];
  // A size is meant for the popover that the sheet stands in for.
  if (isSheet(popup)) [width, height] = ['full', height === 'full' ? height : 'auto'];
  const room = isSheet(popup)
    ? grow(screen as Rect, Math.min(0, (widestSheet - (screen as Rect).width) / 2), 0)
    : grow(screen as Rect, width === 'full' ? 0 : -margin, height === 'full' ? 0 : -margin);
  if (isSheet(popup) && height !== 'full')
    Object.assign(room, { y: room.y + sheetGap, height: room.height - sheetGap });
  const css = (length: string | undefined, full: number) =>
    length === 'full' ? px(full) : length === 'auto' ? '' : length;
  Object.assign(panel.style, { width: css(width, room.width), height: css(height, room.height) });
  panel.classList.toggle('full', width === 'full' && height === 'full');
  return room;
}

/** Limits the panel's size, and measures it. Limits are never lifted to measure: that would lose scroll positions. */
function limit(panel: HTMLElement, most: Dimensions): Dimensions {
  Object.assign(panel.style, { maxWidth: px(most.width), maxHeight: px(most.height) });
  return platform.getDimensions(panel) as Dimensions;
}

/** Sizes the panel and puts it by its anchor, or with none on the screen. It flips, shifts, then shrinks. */
export function place(popup: AppPopup, panel: HTMLElement, anchor: Rect | undefined): void {
  const room = fitToScreen(popup, panel);
  // For a popup that has lost its anchor, the placement meant a side of that anchor.
  const placement = anchor ? (popup.placement ?? 'bottom') : (!popup.anchor && popup.placement) || 'center';
  const [wanted, alignment] = (isSheet(popup) ? 'bottom' : placement).split('-') as [Side | 'center', string?];
  const gap = popup.offset + (popup.arrow ? arrowReach : 0);

  let side = wanted;
  let box: Dimensions;
  if (anchor && wanted !== 'center') {
    box = panel.style.maxWidth ? (platform.getDimensions(panel) as Dimensions) : limit(panel, room);
    // A new limit changes the size, and the size may change the choice.
    for (let pass = 0; pass < 2; pass++) {
      const [chosen, most] = chooseSide(wanted, box, grow(anchor, gap), room);
      side = chosen;
      box = limit(panel, most);
    }
  } else {
    box = limit(panel, room);
  }

  const isMirrored = !isSideways(side) && platform.isRTL(panel);
  const along = alignment ? +((alignment === 'end') !== isMirrored) : 0.5;
  const target = anchor ? (isSideways(side) ? grow(anchor, gap, 0) : grow(anchor, 0, gap)) : room;
  const [idealX, idealY] = cornerOf(box, target, side, along, !!anchor);
  const x = clamp(idealX, room.x, room.x + room.width - box.width);
  const y = clamp(idealY, room.y, room.y + room.height - box.height);
  // Not a transform, which would trap fixed-position content. The margin leaves 32rem to the right, which is where
  // text wraps, while wider content still gets its width.
  Object.assign(panel.style, { left: px(x), top: px(y), marginRight: `calc(100% - 32rem - ${px(x)})` });

  const arrow = panel.querySelector('[part=arrow]') as HTMLElement;
  // A panel that was pushed over its anchor has nothing to point at.
  arrow.hidden =
    !anchor || !popup.arrow || side === 'center' || Math.abs(isSideways(side) ? x - idealX : y - idealY) > 1;
  if (!anchor) return;
  const point = (centre: number, length: number) =>
    px(clamp(centre, arrowMargin + arrowReach, length - arrowMargin - arrowReach) - arrowReach - 1);
  arrow.className = side;
  arrow.style.left = isSideways(side) ? '' : point(anchor.x + anchor.width / 2 - x, box.width);
  arrow.style.top = isSideways(side) ? point(anchor.y + anchor.height / 2 - y, box.height) : '';
}
