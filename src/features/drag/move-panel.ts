import type { Coords } from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { screenRect } from '../../core/layout/room.js';
import { matches } from '../../platform/dom/nodes.js';
import { isOnControl, watchDrag, type Drag, type Press } from '../../platform/drag/watch-drag.js';
import { onAbort } from '../../platform/lifetime.js';
import { px } from '../../platform/style/zoom.js';
import { withinReach } from './boxes.js';
import { addGrip } from './grip.js';
import type { UserPlacement } from './user-placement.js';

/** If the panel has no header, a strip of this height along its top acts as the title bar. In px. */
const topEdge = 24;

/**
 * Whether a press is on the popup's header or a page's title bar or, if there is no header, on the panel's top edge.
 */
export function isOnTitleBar({ panel, header }: PanelParts, press: Press): boolean {
  if (isOnControl(press) || press.path.some((element) => matches(element, '[data-edges],[data-popup-no-drag]'))) {
    return false;
  }
  const isOnHeader = press.path.some((element) => element === header || matches(element, '[part=bar]'));
  return isOnHeader || (header.hidden === true && press.clientY - panel.getBoundingClientRect().top < topEdge);
}

/** Lets the user move the panel by its header or its grip. */
export function allowMoving(parts: PanelParts, placement: UserPlacement, label: string, signal: AbortSignal): void {
  const { panel } = parts;
  const moveBy = ({ x, y }: Coords) => {
    if (placement.isMaximized) return;
    const box = placement.takeOver();
    placement.setBox(withinReach({ ...box, x: box.x + x, y: box.y + y }, screenRect(panel)));
  };
  const grip = addGrip(panel, { part: 'move', label }, moveBy, signal);

  const begin = (): Drag => {
    const box = placement.takeOver();
    const screen = screenRect(panel);
    const endDrag = () => {
      panel.style.translate = '';
      // Forces a reflow. Otherwise the transition would animate the reset of `translate`.
      panel.getBoundingClientRect();
      panel.style.transition = '';
    };
    panel.style.transition = 'none';
    return {
      move(offset) {
        // A transform avoids layout work until the pointer is released.
        const { x, y } = withinReach({ ...box, x: box.x + offset.x, y: box.y + offset.y }, screen);
        panel.style.translate = `${px(x - box.x)} ${px(y - box.y)}`;
      },
      release(offset) {
        moveBy(offset);
        endDrag();
      },
      cancel: endDrag,
    };
  };
  const onPress = (press: Press) => {
    const isOnGrip = press.path.includes(grip) || isOnTitleBar(parts, press);
    return isOnGrip && !placement.isMaximized ? begin : undefined;
  };
  watchDrag(panel, onPress, signal);
  panel.classList.add('movable');
  onAbort(signal, () => panel.classList.remove('movable'));
}
