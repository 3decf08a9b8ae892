import type { Rect, Side } from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { followLayout } from '../../core/layout/follow-layout.js';
import { placeOnScreen } from '../../core/layout/place-on-screen.js';
import { screenRect, sizePanel } from '../../core/layout/room.js';
import type { PopupSize } from '../../shared/options.js';
import { isSideways } from '../../shared/settings/placement.js';
import { readSize, readThickness, type Size } from '../../shared/settings/read-size.js';
import type { LiveSettings } from '../../shared/settings/settings.js';

/** The widest that a sheet gets, in px. */
const widestSheet = 640;
/** How much of the page stays visible beside a sheet or a drawer, in px. */
const pageGap = 48;
/** The width of a drawer at the left or right, unless `size` gives one. */
const drawerWidth = '24rem';

/** The edge of the screen that a panel is attached to, and the panel's size there. */
export interface Dock {
  edge: Side;
  size: Size;
  /** The largest area that the panel may cover. */
  room: Rect;
}

/** Works out a dock from the `size` setting and the screen. */
export type DockFor = (size: PopupSize | undefined, screen: Rect) => Dock;

/** The screen, less a gap at the side that is away from `edge`. */
function withGap({ x, y, width, height }: Rect, edge: Side, gap: number): Rect {
  if (isSideways(edge)) return { x: edge === 'right' ? x + gap : x, y, width: width - gap, height };
  return { x, y: edge === 'bottom' ? y + gap : y, width, height: height - gap };
}

export const sheetDock: DockFor = (size, screen) => {
  // Only a full height applies to a sheet. Any other `size` is meant for when the popup does not show as one.
  const isFullHeight = readSize(size ?? 'auto')?.[1] === 'full';
  const width = Math.min(screen.width, widestSheet);
  const column = { ...screen, x: screen.x + (screen.width - width) / 2, width };
  return {
    edge: 'bottom',
    size: ['full', isFullHeight ? 'full' : 'auto'],
    room: withGap(column, 'bottom', isFullHeight ? 0 : pageGap),
  };
};

export function drawerDock(edge: Side): DockFor {
  return (size, screen) => {
    const thickness = readThickness(size, isSideways(edge) ? 'width' : 'height');
    const isFull = thickness === 'full' || thickness === '100%';
    const room = withGap(screen, edge, isFull ? 0 : pageGap);
    if (!isSideways(edge)) return { edge, room, size: ['full', thickness ?? 'auto'] };
    return { edge, room, size: [thickness ?? drawerWidth, 'full'] };
  };
}

/** Puts the panel in its dock. */
export function putInDock(panel: HTMLElement, { edge, size, room }: Dock): void {
  sizePanel(panel, size, room);
  placeOnScreen(panel, edge, room);
}

/** Keeps the panel against an edge of the screen, as a sheet or a drawer. */
export function dockPanel(
  parts: PanelParts,
  settings: LiveSettings<'size'>,
  dockFor: DockFor,
  onBoxLost: () => void,
  signal: AbortSignal,
): void {
  const { panel, arrow } = parts;
  if (!panel.offsetWidth) return; // jsdom and happy-dom have no layout.
  const place = (): undefined => {
    putInDock(panel, dockFor(settings.current.size, screenRect(panel)));
  };
  arrow.hidden = true;
  place(); // The panel must have its size before focus moves into it.
  followLayout(parts, settings, place, onBoxLost, signal);
}
