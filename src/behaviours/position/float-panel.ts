import { autoUpdate } from '@floating-ui/dom';
import { onAbort } from '../../dom/lifetime.js';
import { readSize } from '../../model/read-size.js';
import type { LiveSettings } from '../../model/settings.js';
import type { PanelParts } from '../panel-parts.js';
import { referenceOf } from './anchor.js';
import { followLayout } from './follow-layout.js';
import { placeByAnchor } from './place-by-anchor.js';
import { placeOnScreen } from './place-on-screen.js';
import { dimensionsOf, roomFor, sizePanel } from './room.js';

/** Keeps the panel by its anchor, or with none in its place on the screen. */
export function floatPanel(
  parts: PanelParts,
  settings: LiveSettings<'anchor' | 'placement' | 'offset' | 'arrow' | 'size'>,
  findAnchor: () => Element | undefined,
  onBoxLost: () => void,
  signal: AbortSignal,
): void {
  const { panel, arrow } = parts;
  if (!panel.offsetWidth) return; // jsdom and happy-dom lay nothing out.

  const fitToScreen = () => {
    const size = readSize(settings.current.size ?? 'auto') ?? ['auto', 'auto'];
    const room = roomFor(panel, size);
    sizePanel(panel, size, room);
    return room;
  };

  const placeAlone = () => {
    const { anchor, placement = 'center' } = settings.current;
    arrow.hidden = true;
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
    const element = findAnchor();
    follow(element);
    const reference = referenceOf(settings.current.anchor, element);
    if (!reference) {
      placeAlone();
      return;
    }

    const room = fitToScreen();
    const before = dimensionsOf(panel);
    await placeByAnchor(parts, reference, settings.current, room, signal);
    if (signal.aborted) return;
    // A new limit changes the size, and the size may change the choice of side.
    const after = dimensionsOf(panel);
    const hasResized = after.width !== before.width || after.height !== before.height;
    if (hasResized) await placeByAnchor(parts, reference, settings.current, room, signal);
  };

  placeAlone(); // At once, so that focus moves into a panel that has its size.
  const update = followLayout(parts, settings, place, onBoxLost, signal);
  onAbort(signal, () => follow(undefined));
}
