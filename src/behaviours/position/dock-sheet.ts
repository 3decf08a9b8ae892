import { readSize } from '../../model/read-size.js';
import type { LiveSettings } from '../../model/settings.js';
import type { PanelParts } from '../panel-parts.js';
import { followLayout } from './follow-layout.js';
import { placeOnScreen } from './place-on-screen.js';
import { screenRect, sizePanel } from './room.js';

/** The widest that a sheet gets, in px. */
const widestSheet = 640;
/** How much of the page stays in sight above a sheet, in px. */
const gapAbove = 48;

/** Keeps the panel at the bottom of the screen, as a sheet. */
export function dockSheet(
  parts: PanelParts,
  settings: LiveSettings<'size'>,
  onBoxLost: () => void,
  signal: AbortSignal,
): void {
  const { panel, arrow } = parts;
  if (!panel.offsetWidth) return; // jsdom and happy-dom lay nothing out.

  const place = (): undefined => {
    // Any other size is meant for the popup that the sheet stands in for.
    const isFullHeight = readSize(settings.current.size ?? 'auto')?.[1] === 'full';
    const screen = screenRect(panel);
    const width = Math.min(screen.width, widestSheet);
    const gap = isFullHeight ? 0 : gapAbove;
    const room = { x: screen.x + (screen.width - width) / 2, y: screen.y + gap, width, height: screen.height - gap };
    sizePanel(panel, ['full', isFullHeight ? 'full' : 'auto'], room);
    placeOnScreen(panel, 'bottom', room);
  };

  arrow.hidden = true;
  place(); // At once, so that focus moves into a panel that has its size.
  followLayout(parts, settings, place, onBoxLost, signal);
}
