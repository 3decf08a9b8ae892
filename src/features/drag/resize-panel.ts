import type { Coords, Rect, Side } from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { screenRect } from '../../core/layout/room.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { pressOf, watchDrag, type Claim, type Press } from '../../platform/drag/watch-drag.js';
import { listen } from '../../platform/events/listen.js';
import { onAbort } from '../../platform/lifetime.js';
import { isRightToLeft } from '../../platform/style/direction.js';
import { resized } from './boxes.js';
import { addGrip } from './grip.js';
import { isOnTitleBar } from './move-panel.js';
import type { HandPlacement } from './user-placement.js';

/** What each strip along the panel's border pulls. The corners come last, so that they lie on top. */
const borders: Side[][] = [
  ['top'],
  ['right'],
  ['bottom'],
  ['left'],
  ['top', 'left'],
  ['top', 'right'],
  ['bottom', 'left'],
  ['bottom', 'right'],
];

/** Lets the user resize the panel by its edges, its corners or its grip, and fill the screen by a double-click. */
export function offerResizing(parts: PanelParts, hand: HandPlacement, label: string, signal: AbortSignal): void {
  const { panel, frame } = parts;
  const pulls = new Map<Element, Side[]>();
  for (const edges of borders) {
    const strip = document.createElement('div');
    strip.dataset['edges'] = edges.join(' ');
    pulls.set(strip, edges);
  }
  frame.after(...pulls.keys());
  const strips = [...pulls.keys()];
  onAbort(signal, () => strips.forEach((strip) => strip.remove()));

  const resize = (box: Rect, edges: Side[], offset: Coords) => {
    const { x, y, width, height } = resized(box, edges, offset, screenRect(panel));
    hand.put({ x, y }, { width, height });
  };
  const corner: Side[] = ['bottom', isRightToLeft(panel) ? 'left' : 'right'];
  const step = (offset: Coords) => {
    if (!hand.isFilling) resize(hand.take(), corner, offset);
  };
  pulls.set(addGrip(panel, { part: 'resize', label }, step, signal), corner);

  const onPress = ({ path: [target] }: Press): Claim | undefined => {
    const edges = target && pulls.get(target);
    if (!edges || hand.isFilling) return undefined;
    return () => {
      const box = hand.take();
      const move = (offset: Coords) => resize(box, edges, offset);
      return { move, release: move, cancel: () => move({ x: 0, y: 0 }) };
    };
  };
  const onDoubleClick = (event: MouseEvent) => {
    if (!isOnTitleBar(parts, pressOf(event, event, panel))) return;
    unmasked(document).getSelection()?.removeAllRanges();
    hand.toggleFilling();
  };
  watchDrag(panel, onPress, signal);
  listen(panel, 'dblclick', onDoubleClick, signal);
}
