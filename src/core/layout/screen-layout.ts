import type { Rect } from '@floating-ui/dom';
import { isRendered } from '../../platform/dom/is-rendered.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import type { PopupSize } from '../../shared/options.js';
import { readSize } from '../../shared/settings/read-size.js';
import type { Settings } from '../../shared/settings/settings.js';
import type { BehaviourContext, Layout } from '../showing/behaviour.js';
import { followLayout } from './follow-layout.js';
import { placeOnScreen } from './place-on-screen.js';
import { limitPanel, roomFor, sizePanel } from './room.js';

/** Ends a showing whose panel has lost its box, if that is because the popup itself is no longer rendered. */
export function endIfHidden({ popup, showing }: BehaviourContext): void {
  if (!isRendered(popup)) showing.end('removed');
}

/** Applies the `size` setting, and returns the area that the panel may use. `anchorWidth` is for the width `anchor`. */
export function applySize(panel: HTMLElement, given: PopupSize | undefined, anchorWidth?: number): Rect {
  const size = readSize(given ?? 'auto') ?? ['auto', 'auto'];
  const room = roomFor(panel, size);
  sizePanel(panel, size, room, anchorWidth);
  return room;
}

/** Gives a floating panel its size and its limits before it is first laid out. */
export function prepareToFloat(panel: HTMLElement, { size }: Pick<Settings, 'size'>): void {
  if (!isSimulatedDom()) limitPanel(panel, applySize(panel, size));
}

function keepOnScreen(context: BehaviourContext, signal: AbortSignal): void {
  const { panel, settings } = context;
  if (!panel.offsetWidth) return; // jsdom and happy-dom have no layout.
  const place = (): undefined => {
    const { placement = 'center', size } = settings.current;
    placeOnScreen(panel, placement, applySize(panel, size));
  };
  place(); // Now, so that the panel has its size when focus moves into it.
  followLayout(context, settings, place, () => endIfHidden(context), signal);
}

/** The usual layout: in the centre of the screen, or wherever `placement` says. */
export const screenLayout: Layout = { name: 'floating', prepare: prepareToFloat, place: keepOnScreen };
