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
import type { UserPlacement } from './user-placement.js';

/** The edges that each strip along the panel's border moves. The corners come last, so that they are on top. */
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

/** Lets the user resize the panel by its edges, its corners or its grip, and maximize it with a double-click. */
export function allowResizing(parts: PanelParts, placement: UserPlacement, label: string, signal: AbortSignal): void {
  const { panel, frame } = parts;
  const edgesByHandle = new Map<Element, Side[]>();
  for (const edges of borders) {
    const strip = document.createElement('div');
    strip.dataset['edges'] = edges.join(' ');
    edgesByHandle.set(strip, edges);
  }
  frame.after(...edgesByHandle.keys());
  const strips = [...edgesByHandle.keys()];
  onAbort(signal, () => strips.forEach((strip) => strip.remove()));

  const resize = (box: Rect, edges: Side[], offset: Coords) => {
    const { x, y, width, height } = resized(box, edges, offset, screenRect(panel));
    placement.setBox({ x, y }, { width, height });
  };
  const corner: Side[] = ['bottom', isRightToLeft(panel) ? 'left' : 'right'];
  const step = (offset: Coords) => {
    if (!placement.isMaximized) resize(placement.takeOver(), corner, offset);
  };
  edgesByHandle.set(addGrip(panel, { part: 'resize', label }, step, signal), corner);

  const onPress = ({ path: [target] }: Press): Claim | undefined => {
    const edges = target && edgesByHandle.get(target);
    if (!edges || placement.isMaximized) return undefined;
    return () => {
      const box = placement.takeOver();
      const move = (offset: Coords) => resize(box, edges, offset);
      return { move, release: move, cancel: () => move({ x: 0, y: 0 }) };
    };
  };
  const onDoubleClick = (event: MouseEvent) => {
    if (!isOnTitleBar(parts, pressOf(event, event, panel))) return;
    unmasked(document).getSelection()?.removeAllRanges();
    placement.toggleMaximized();
  };
  watchDrag(panel, onPress, signal);
  listen(panel, 'dblclick', onDoubleClick, signal);
}
