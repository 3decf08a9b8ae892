import { autoUpdate, type Side } from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { followLayout } from '../../core/layout/follow-layout.js';
import { placeOnScreen } from '../../core/layout/place-on-screen.js';
import { boxScaleOf, dimensionsOf, limitPanel, roomFor, sizePanel } from '../../core/layout/room.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';
import { readSize } from '../../shared/settings/read-size.js';
import type { LiveSettings } from '../../shared/settings/settings.js';
import { referenceOf } from './find-anchor.js';
import { placeByAnchor } from './place-by-anchor.js';

/** What `floatPanel` asks and tells. */
export interface FloatCallbacks {
  findAnchor(): Element | undefined;
  /** The panel stands on this side of its anchor, or on none. */
  onPlaced(side: Side | undefined): void;
  /** The panel is no longer laid out. */
  onBoxLost: () => void;
}

/** Keeps the panel by its anchor, or with none in its place on the screen. */
export function floatPanel(
  parts: PanelParts,
  settings: LiveSettings<'anchor' | 'placement' | 'offset' | 'crossOffset' | 'arrow' | 'size'>,
  callbacks: FloatCallbacks,
  signal: AbortSignal,
): void {
  const { panel, arrow } = parts;
  if (!panel.offsetWidth) return; // jsdom and happy-dom lay nothing out.

  const fitToScreen = (anchorWidth?: number) => {
    const size = readSize(settings.current.size ?? 'auto') ?? ['auto', 'auto'];
    const room = roomFor(panel, size);
    sizePanel(panel, size, room, anchorWidth);
    return room;
  };

  const placeAlone = () => {
    const { anchor, placement = 'center' } = settings.current;
    arrow.hidden = true;
    callbacks.onPlaced(undefined);
    // For a popup that has lost its anchor, the placement meant a side of that anchor.
    placeOnScreen(panel, anchor ? 'center' : placement, fitToScreen());
  };

  let followed: { element: Element; stop: () => void } | undefined;
  const follow = (element: Element | undefined) => {
    if (element === followed?.element) return;
    followed?.stop();
    followed = element && { element, stop: autoUpdate(element, null, update) };
  };

  const place = async (): Promise<void> => {
    // Looked up each time, because a framework may replace the element that has the id.
    const element = callbacks.findAnchor();
    follow(element);
    const anchor = referenceOf(settings.current.anchor, element);
    if (!anchor) {
      placeAlone();
      return;
    }

    const room = fitToScreen(unmasked(anchor).getBoundingClientRect().width / boxScaleOf(panel));
    const layout = { parts, anchor, settings: settings.current, room, signal };
    const before = dimensionsOf(panel);
    let side = await placeByAnchor(layout);
    // A new limit changes the size, and the size may change the choice of side.
    const after = dimensionsOf(panel);
    const hasResized = after.width !== before.width || after.height !== before.height;
    if (hasResized && !signal.aborted) side = await placeByAnchor(layout);
    if (!signal.aborted) callbacks.onPlaced(side);
  };

  // At once, so that focus moves into a panel that has its size. Its place by an anchor comes a microtask later.
  if (settings.current.anchor) limitPanel(panel, fitToScreen());
  else placeAlone();
  const update = followLayout(parts, settings, place, callbacks.onBoxLost, signal);
  onAbort(signal, () => follow(undefined));
}
