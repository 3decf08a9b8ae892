import {
  arrow,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Middleware,
  type Placement,
  type Rect,
  type ReferenceElement,
} from '@floating-ui/dom';
import type { Settings } from '../../model/settings.js';
import type { PanelParts } from '../panel-parts.js';
import { limitPanel, movePanel, px } from './room.js';

/** How far the arrow sticks out of the panel, in px. */
const arrowLength = 6;
/** How near the arrow may come to a corner of the panel, in px. */
const arrowPadding = 13;
/** A panel covers its anchor sooner than shrink below this, in px. */
const leastSpace = 120;

const oppositeSides = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;

function sideOf(placement: Placement): keyof typeof oppositeSides {
  return placement.split('-')[0] as keyof typeof oppositeSides;
}

function isBeside(placement: Placement): boolean {
  return placement.startsWith('left') || placement.startsWith('right');
}

/** The opposite side, then below and above, each with the same alignment. */
function fallbacksFor(placement: Placement): Placement[] {
  const side = sideOf(placement);
  const others = new Set([oppositeSides[side], 'bottom', 'top'].filter((other) => other !== side));
  return [...others].map((other) => placement.replace(side, other) as Placement);
}

/** Takes the first side where the panel fits, or else the one where it fits best. */
function chooseSide(wanted: Placement, room: Rect): Middleware {
  return flip(({ middlewareData }) => ({
    rootBoundary: room,
    // With the extra pixel, a panel that has shrunk to fit one side still looks at the others.
    padding: 1,
    // Not again once the panel has been resized: `flip` would weigh the new size against figures for the old one.
    mainAxis: !('size' in middlewareData),
    crossAxis: false,
    fallbackPlacements: fallbacksFor(wanted),
  }));
}

/** Shrinks the panel to the space on its side of the anchor. */
function shrinkToSide(panel: HTMLElement, room: Rect, signal: AbortSignal): Middleware {
  return size({
    rootBoundary: room,
    apply({ placement, availableWidth, availableHeight, middlewareData }) {
      // Once the panel has been shifted, the figures are for the whole room.
      if (signal.aborted || middlewareData.shift) return;
      const length = isBeside(placement) ? 'width' : 'height';
      const space = isBeside(placement) ? availableWidth : availableHeight;
      limitPanel(panel, space < leastSpace ? room : { ...room, [length]: space });
    },
  });
}

/** Puts the panel by its anchor. It flips, then shrinks, then shifts. */
export async function placeByAnchor(
  parts: Pick<PanelParts, 'panel' | 'arrow'>,
  anchor: ReferenceElement,
  settings: Pick<Settings, 'placement' | 'offset' | 'arrow'>,
  room: Rect,
  signal: AbortSignal,
): Promise<void> {
  const { panel } = parts;
  const wanted = settings.placement ?? 'bottom';
  const hasArrow = settings.arrow && wanted !== 'center';
  const stayInRoom = shift({ rootBoundary: room, crossAxis: true });
  let middleware: (Middleware | false)[];
  if (wanted === 'center') {
    limitPanel(panel, room);
    middleware = [offset(({ rects }) => -(rects.reference.height + rects.floating.height) / 2), stayInRoom];
  } else {
    middleware = [
      offset(settings.offset + (hasArrow ? arrowLength : 0)),
      chooseSide(wanted, room),
      shrinkToSide(panel, room, signal),
      stayInRoom,
      hasArrow && arrow({ element: parts.arrow, padding: arrowPadding }),
    ];
  }

  parts.arrow.hidden = !hasArrow; // It has to be drawn to be measured.
  const { x, y, placement, middlewareData } = await computePosition(anchor, panel, {
    strategy: 'fixed',
    placement: wanted === 'center' ? 'bottom' : wanted,
    middleware,
  });
  if (signal.aborted) return;
  movePanel(panel, { x, y });

  // A panel that was pushed over its anchor has nothing to point at.
  const pushedBy = middlewareData.shift?.[isBeside(placement) ? 'x' : 'y'] ?? 0;
  parts.arrow.hidden = !hasArrow || Math.abs(pushedBy) > 1;
  parts.arrow.className = sideOf(placement);
  parts.arrow.style.left = middlewareData.arrow?.x === undefined ? '' : px(middlewareData.arrow.x);
  parts.arrow.style.top = middlewareData.arrow?.y === undefined ? '' : px(middlewareData.arrow.y);
}
