import {
  arrow,
  computePosition,
  flip,
  offset,
  platform,
  shift,
  size,
  type Rect,
  type ReferenceElement,
} from '@floating-ui/dom';
import type { AppPopup } from './app-popup.js';
import { readSize } from './read-size.js';

/** The least gap between a panel and the edge of the screen, in px. */
const margin = 12;
/** A panel covers its anchor sooner than shrink below this, in px. */
const leastRoom = 120;

function moveTo(panel: HTMLElement, x: number, y: number): void {
  // Whole device pixels keep text sharp. Not a transform, which would trap fixed-position content.
  const snap = (px: number) => `${Math.round(px * devicePixelRatio) / devicePixelRatio}px`;
  // The margin leaves 32rem to the right, which is where text wraps. Wider content still gets its width.
  Object.assign(panel.style, { left: snap(x), top: snap(y), marginRight: `calc(100% - 32rem - ${snap(x)})` });
}

/** Gives the panel its size, and says what part of the screen it may use. */
function fitToScreen(popup: AppPopup, panel: HTMLElement): Rect {
  const screen = platform.getClippingRect.call(platform, {
    element: panel,
    boundary: [],
    rootBoundary: 'viewport',
    strategy: 'fixed',
  }) as Rect;
  const [width, height] = readSize(popup.size ?? 'auto') ?? [];
  const [gapX, gapY] = [width === 'full' ? 0 : margin, height === 'full' ? 0 : margin];
  const room = {
    x: screen.x + gapX,
    y: screen.y + gapY,
    width: screen.width - 2 * gapX,
    height: screen.height - 2 * gapY,
  };
  const css = (length: string | undefined, full: number) =>
    length === 'full' ? `${full}px` : length === 'auto' ? '' : length;
  Object.assign(panel.style, { width: css(width, room.width), height: css(height, room.height) });
  panel.classList.toggle('full', !gapX && !gapY);
  return room;
}

function limit(panel: HTMLElement, width: number, height: number): void {
  Object.assign(panel.style, { maxWidth: `${width}px`, maxHeight: `${height}px` });
}

function placeOnScreen(panel: HTMLElement, room: Rect, placement: string): void {
  limit(panel, room.width, room.height);
  const [side, alignment] = placement.split('-');
  const isSideways = side === 'left' || side === 'right';
  const isMirrored = !isSideways && getComputedStyle(panel).direction === 'rtl';
  const across = side === 'center' ? 0.5 : +(side === 'right' || side === 'bottom');
  const along = alignment ? +((alignment === 'end') !== isMirrored) : 0.5;
  const [x, y] = isSideways ? [across, along] : [along, across];
  moveTo(panel, room.x + (room.width - panel.offsetWidth) * x, room.y + (room.height - panel.offsetHeight) * y);
}

async function placeAtAnchor(
  popup: AppPopup,
  panel: HTMLElement,
  room: Rect,
  anchor: ReferenceElement,
  isStale: () => boolean,
) {
  const { placement = 'bottom' } = popup;
  const isOver = placement === 'center';
  const pointer = panel.querySelector('[part=arrow]') as HTMLElement;
  const bounds = { boundary: [], rootBoundary: room };
  // An earlier limit stays, since lifting it to measure would lose the content's scroll position.
  if (!panel.style.maxWidth) limit(panel, room.width, room.height);

  const placed = await computePosition(anchor, panel, {
    strategy: 'fixed',
    placement: isOver ? 'bottom' : placement,
    middleware: [
      offset(({ rects }) =>
        isOver ? -(rects.reference.height + rects.floating.height) / 2 : popup.offset + (popup.arrow ? 6 : 0),
      ),
      // With the extra pixel, a panel that has shrunk to fit one side still looks at the other.
      !isOver &&
        flip({
          ...bounds,
          padding: 1,
          crossAxis: false,
          fallbackAxisSideDirection: /left|right/.test(placement) ? 'end' : 'none',
        }),
      size({
        ...bounds,
        apply({ placement, availableWidth, availableHeight }) {
          const within = (available: number, most: number) => Math.min(available < leastRoom ? most : available, most);
          const isSideways = /left|right/.test(placement);
          if (isStale()) return;
          limit(
            panel,
            isSideways ? within(availableWidth, room.width) : room.width,
            isSideways || isOver ? room.height : within(availableHeight, room.height),
          );
        },
      }),
      shift({ ...bounds, crossAxis: true }),
      arrow({ element: pointer, padding: 14 }),
    ],
  });
  if (isStale()) return;
  moveTo(panel, placed.x, placed.y);

  const [side = ''] = placed.placement.split('-');
  const { arrow: tip, shift: shifted } = placed.middlewareData;
  // A panel that was pushed over its anchor has nothing to point at.
  const isClear = !isOver && Math.abs((tip?.x === undefined ? shifted?.x : shifted?.y) ?? 0) < 1;
  if (isClear) pointer.dataset['side'] = side;
  else delete pointer.dataset['side'];
  Object.assign(pointer.style, {
    left: tip?.x === undefined ? '' : `${tip.x}px`,
    top: tip?.y === undefined ? '' : `${tip.y}px`,
  });
}

/** Sizes the panel and puts it by its anchor, or with none on the screen. It never leaves the visual viewport. */
export async function place(
  popup: AppPopup,
  panel: HTMLElement,
  anchor: ReferenceElement | undefined,
  isStale: () => boolean,
): Promise<void> {
  const room = fitToScreen(popup, panel);
  panel.classList.toggle('pointing', !!anchor && popup.arrow);
  if (anchor) await placeAtAnchor(popup, panel, room, anchor, isStale);
  // The placement of a popup that has lost its anchor meant a side of that anchor.
  else placeOnScreen(panel, room, (!popup.anchor && popup.placement) || 'center');
}
