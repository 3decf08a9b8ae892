import { pageHost } from '../../core/host/page-host.js';
import type { Behaviour, BehaviourContext } from '../../core/showing/behaviour.js';
import type { DragPlacings } from '../../core/showing/core-behaviours.js';
import { rootOf } from '../../platform/dom/nodes.js';
import { capture, listen } from '../../platform/events/listen.js';
import { withValue } from '../../platform/live.js';
import { keepStyles } from '../../platform/style/adopt-styles.js';
import { drawerDock, sheetDock, type DockFor } from '../drawer/dock-panel.js';
import { endIfHidden, float, swipe } from '../drawer/layout.js';
import { offerMoving } from './move-panel.js';
import { offerResizing } from './resize-panel.js';
import { offerSnapHandle } from './snap-handle.js';
import { SnapTrack } from './snap-track.js';
import { dragStyles } from './styles.js';
import { HandPlacement } from './user-placement.js';
import { dragWordsFor } from './words.js';

// Ties the behaviours of `awaitable-popup/drag` to a showing.

function snapping(dockFor: DockFor): Behaviour {
  return (context, signal) => {
    const { popup, panel, parts, settings } = context;
    if (!panel.offsetWidth) return; // jsdom and happy-dom lay nothing out.
    keepStyles(rootOf(panel), dragStyles.cssText);
    const callbacks = {
      onBoxLost: () => endIfHidden(context),
      onSnapped(snap: number) {
        context.useOptions({ snap });
        popup.dispatchEvent(new CustomEvent('snapped'));
      },
    };
    const track = new SnapTrack(parts, settings, dockFor, callbacks, signal);
    swipe(context, 'bottom', track, signal);
    offerSnapHandle(parts.handle, track, dragWordsFor(popup).resize, signal);
  };
}

function byHand(context: BehaviourContext, signal: AbortSignal): void {
  const { popup, panel, parts, settings } = context;
  if (!panel.offsetWidth) return;
  keepStyles(rootOf(panel), dragStyles.cssText);
  const callbacks = {
    float: (untilTaken: AbortSignal) => float(context, untilTaken),
    onBoxLost: () => endIfHidden(context),
  };
  const hand = new HandPlacement(parts, settings, callbacks, signal);
  const words = dragWordsFor(popup);
  const whileSet = (name: 'movable' | 'resizable', offer: (whileOn: AbortSignal) => void) => {
    const follow = (isOn: boolean, untilChanged: AbortSignal) => {
      if (isOn) offer(untilChanged);
    };
    withValue(settings, name, follow, signal);
  };
  whileSet('movable', (whileOn) => offerMoving(parts, hand, words.move, whileOn));
  whileSet('resizable', (whileOn) => offerResizing(parts, hand, words.resize, whileOn));
}

export const dragPlacings: DragPlacings = {
  snapSheet: snapping(sheetDock),
  snapDrawer: snapping(drawerDock('bottom')),
  byHand,
};

/** Of the panels that float over a usable page, puts the one that the user turns to in front. */
export function bringToFront({ panel, settings, showing }: BehaviourContext, signal: AbortSignal): void {
  const onUse = () => {
    const { movable, resizable } = settings.current;
    if (!movable && !resizable) return;
    for (const layer of pageHost.modeless.moveToFront(showing)) layer.restoreTopLayer();
  };
  if (!showing.isModal) listen(panel, ['pointerdown', 'focusin'], onUse, signal, capture);
}
