import type { Coords } from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { screenRect } from '../../core/layout/room.js';
import { matches } from '../../platform/dom/nodes.js';
import { isOnControl, watchDrag, type Drag, type Press } from '../../platform/drag/watch-drag.js';
import { onAbort } from '../../platform/lifetime.js';
import { px } from '../../platform/style/zoom.js';
import { withinReach } from './boxes.js';
import { addGrip } from './grip.js';
import type { HandPlacement } from './user-placement.js';

/** With no header, this much of the panel's top takes its place, in px. */
const topEdge = 24;

/** Whether a press is on the header, a page's header, or with neither the panel's top edge. */
export function isOnTitleBar({ panel, header }: PanelParts, press: Press): boolean {
  if (isOnControl(press) || press.path.some((element) => matches(element, '[data-edges],[data-popup-no-drag]'))) {
    return false;
  }
  const isOnHeader = press.path.some((element) => element === header || matches(element, '[part=bar]'));
  return isOnHeader || (header.hidden === true && press.clientY - panel.getBoundingClientRect().top < topEdge);
}

/** Lets the user move the panel by its header or its grip. */
export function offerMoving(parts: PanelParts, hand: HandPlacement, label: string, signal: AbortSignal): void {
  const { panel } = parts;
  const moveBy = ({ x, y }: Coords) => {
    if (hand.isFilling) return;
    const box = hand.take();
    hand.put(withinReach({ ...box, x: box.x + x, y: box.y + y }, screenRect(panel)));
  };
  const grip = addGrip(panel, { part: 'move', label }, moveBy, signal);

  const begin = (): Drag => {
    const box = hand.take();
    const screen = screenRect(panel);
    const letGo = () => {
      panel.style.translate = '';
      panel.getBoundingClientRect(); // Or else the transition would play the move back.
      panel.style.transition = '';
    };
    panel.style.transition = 'none';
    return {
      move(offset) {
        // A transform, so that nothing is laid out until the release.
        const { x, y } = withinReach({ ...box, x: box.x + offset.x, y: box.y + offset.y }, screen);
        panel.style.translate = `${px(x - box.x)} ${px(y - box.y)}`;
      },
      release(offset) {
        moveBy(offset);
        letGo();
      },
      cancel: letGo,
    };
  };
  const onPress = (press: Press) => {
    const isOnGrip = press.path.includes(grip) || isOnTitleBar(parts, press);
    return isOnGrip && !hand.isFilling ? begin : undefined;
  };
  watchDrag(panel, onPress, signal);
  panel.classList.add('movable');
  onAbort(signal, () => panel.classList.remove('movable'));
}
