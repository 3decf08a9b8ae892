import {
  arrow,
  computePosition,
  flip,
  hide,
  inline,
  offset,
  shift,
  size,
  type Alignment,
  type ComputePositionReturn,
  type Coords,
  type Middleware,
  type Placement,
  type Rect,
  type ReferenceElement,
  type Side,
} from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { limitPanel, movePanel } from '../../core/layout/room.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { isRightToLeft } from '../../platform/style/direction.js';
import { boxScaleOf, px, scaleRect } from '../../platform/style/zoom.js';
import { isSideways, parsePlacement } from '../../shared/settings/placement.js';
import type { Settings } from '../../shared/settings/settings.js';
import { viewportPlatform } from './viewport-platform.js';

/** How far the arrow sticks out of the panel, in px. */
const arrowLength = 6;
/** How near the arrow may come to a corner of the panel, in px. */
const arrowPadding = 13;
/** With less space than this beside the anchor, the panel covers the anchor instead of shrinking. In px. */
const minSpace = 120;

const oppositeSides = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;

/** Everything that is needed to position a panel once. */
interface AnchorLayout {
  parts: Pick<PanelParts, 'panel' | 'arrow'>;
  anchor: ReferenceElement;
  settings: Pick<Settings, 'placement' | 'offset' | 'crossOffset' | 'arrow'>;
  room: Rect;
  signal: AbortSignal;
}

/** Sides to choose from, the best first. */
type Sides = [Side, ...Side[]];

/** Lists of sides to try, in order. The next list is used only if the panel would cover its anchor. */
function sidesFor(wanted: Side, panel: Element): [Sides, ...Sides[]] {
  const sameAxis: Sides = [wanted, oppositeSides[wanted]];
  if (isSideways(wanted)) return [[...sameAxis, 'bottom', 'top'], sameAxis, ['bottom', 'top']];
  return [sameAxis, isRightToLeft(panel) ? ['left', 'right'] : ['right', 'left']];
}

/** The available room as a Floating UI boundary, which is in the units of `getBoundingClientRect()`. */
function boundaryOf({ parts, room }: AnchorLayout): { rootBoundary: Rect } {
  return { rootBoundary: scaleRect(room, boxScaleOf(parts.panel)) };
}

/** Takes the first side where the panel fits, or else the one where it fits best. */
function chooseSide(layout: AnchorLayout, fallbackPlacements: Placement[]): Middleware {
  return flip(({ middlewareData }) => ({
    ...boundaryOf(layout),
    // The extra pixel makes `flip` try the other sides even when the panel has shrunk to fit this one exactly.
    padding: 1,
    // Do not flip again after `size` has resized the panel: `flip` would compare the new size with the overflow that it
    // measured for the old one.
    mainAxis: !('size' in middlewareData),
    crossAxis: false,
    fallbackPlacements,
  }));
}

/** Shrinks the panel to the space on its side of the anchor. */
function shrinkToSide(layout: AnchorLayout): Middleware {
  const { parts, room, signal } = layout;
  return size({
    ...boundaryOf(layout),
    apply({ placement, availableWidth, availableHeight, middlewareData }) {
      // After `shift` has run, the available width and height describe the whole room, and not just this side.
      if (signal.aborted || middlewareData.shift) return;
      const isBeside = isSideways(parsePlacement(placement).side);
      const space = isBeside ? availableWidth : availableHeight;
      limitPanel(parts.panel, space < minSpace ? room : { ...room, [isBeside ? 'width' : 'height']: space });
    },
  });
}

function compute(
  layout: AnchorLayout,
  placement: Placement,
  middleware: (Middleware | false)[],
): Promise<ComputePositionReturn> {
  return computePosition(layout.anchor, layout.parts.panel, {
    strategy: 'fixed',
    platform: viewportPlatform,
    placement,
    middleware,
  });
}

function computeOnSides(
  layout: AnchorLayout,
  [first, ...others]: Sides,
  alignment: Alignment | undefined,
): Promise<ComputePositionReturn> {
  const { anchor, settings, parts } = layout;
  const aligned = (side: Side): Placement => (alignment ? `${side}-${alignment}` : side);
  const isWrapped = (unmasked(anchor).getClientRects?.().length ?? 0) > 1;
  return compute(layout, aligned(first), [
    isWrapped && inline(),
    offset({ mainAxis: settings.offset + (settings.arrow ? arrowLength : 0), crossAxis: settings.crossOffset }),
    chooseSide(layout, others.map(aligned)),
    shrinkToSide(layout),
    shift({ ...boundaryOf(layout), crossAxis: true }),
    settings.arrow && arrow({ element: parts.arrow, padding: arrowPadding }),
    settings.arrow && hide(),
  ]);
}

/** Whether the panel had to be pushed over its anchor to stay on screen. */
function coversAnchor({ placement, middlewareData }: ComputePositionReturn): boolean {
  const pushedBy = middlewareData.shift?.[isSideways(parsePlacement(placement).side) ? 'x' : 'y'] ?? 0;
  return Math.abs(pushedBy) > 1;
}

async function computeBeside(
  layout: AnchorLayout,
  side: Side,
  alignment: Alignment | undefined,
): Promise<ComputePositionReturn> {
  const lists = sidesFor(side, layout.parts.panel);
  for (const sides of lists) {
    const position = await computeOnSides(layout, sides, alignment);
    if (!coversAnchor(position)) return position;
  }
  return computeOnSides(layout, lists[0], alignment);
}

async function placeOver(layout: AnchorLayout): Promise<void> {
  const { parts, room, settings, signal } = layout;
  parts.arrow.hidden = true;
  limitPanel(parts.panel, room);
  const position = await compute(layout, 'bottom', [
    offset(({ rects }) => ({
      mainAxis: -(rects.reference.height + rects.floating.height) / 2,
      crossAxis: settings.crossOffset,
    })),
    shift({ ...boundaryOf(layout), crossAxis: true }),
  ]);
  if (!signal.aborted) movePanel(parts.panel, position);
}

/** Positions the panel by its anchor: it flips, then shrinks, then shifts. Returns the side that it is on, if any. */
export async function placeByAnchor(layout: AnchorLayout): Promise<Side | undefined> {
  const { parts, settings, signal } = layout;
  const { side, alignment } = parsePlacement(settings.placement ?? 'bottom', isRightToLeft(parts.panel));
  if (!side) {
    await placeOver(layout);
    return undefined;
  }

  parts.arrow.hidden = !settings.arrow; // The arrow must be rendered to be measured.
  const position = await computeBeside(layout, side, alignment);
  if (signal.aborted) return undefined;
  movePanel(parts.panel, position);

  setZoomOrigin(
    parts.panel,
    position,
    scaleRect(unmasked(layout.anchor).getBoundingClientRect(), 1 / boxScaleOf(parts.panel)),
  );

  const placed = parsePlacement(position.placement).side;
  const { x, y } = position.middlewareData.arrow ?? {};
  parts.arrow.hidden =
    !settings.arrow || coversAnchor(position) || position.middlewareData.hide?.referenceHidden === true;
  parts.arrow.className = placed ?? '';
  parts.arrow.style.left = x === undefined ? '' : px(x);
  parts.arrow.style.top = y === undefined ? '' : px(y);
  return placed;
}

/** Makes the zoom animation start from the point of the panel that is nearest to the anchor's centre. */
function setZoomOrigin(panel: HTMLElement, { x, y }: Coords, anchor: Rect): void {
  const within = (length: number) => `clamp(0px, ${px(length)}, 100%)`;
  panel.style.transformOrigin = `${within(anchor.x + anchor.width / 2 - x)} ${within(anchor.y + anchor.height / 2 - y)}`;
}
