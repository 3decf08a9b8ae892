// Ties the behaviours that put a panel on the screen to its showing.

import type { Side } from '@floating-ui/dom';
import { pageHost } from '../../core/host/page-host.js';
import type { Behaviour, BehaviourContext } from '../../core/showing/behaviour.js';
import { isRendered } from '../../platform/dom/is-rendered.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import { isOnControl, type Press } from '../../platform/drag/watch-drag.js';
import { onAbort } from '../../platform/lifetime.js';
import { isSheet } from '../../shared/settings/settings.js';
import { floatPanel, type FloatCallbacks } from '../anchor/follow-anchor.js';
import { hideWithAnchor } from '../anchor/hide-with-anchor.js';
import { dockPanel, type DockFor } from './dock-panel.js';
import { plainTrack, swipePanel, type Track } from './swipe-panel.js';

export function endIfHidden({ popup, showing }: BehaviourContext): void {
  if (!isRendered(popup)) showing.end('removed');
}

/** Keeps the panel by its anchor, or in its place on the screen. */
export function float(context: BehaviourContext, signal: AbortSignal): void {
  const { popup, parts, settings, showing } = context;
  const callbacks: FloatCallbacks = {
    findAnchor: () => showing.anchor,
    onPlaced: (side) => setAttribute(popup, 'placed', side),
    onBoxLost: () => endIfHidden(context),
  };
  floatPanel(parts, settings, callbacks, signal);
  if (!showing.isModal) hideWithAnchor(parts.panel, settings, () => showing.anchor, signal);
  onAbort(signal, () => {
    if (settings.current.open) popup.removeAttribute('placed'); // Otherwise it lasts through the exit.
  });
}

/** Lets the user pull a sheet or a drawer along a track, while it is on top. */
export function swipe(context: BehaviourContext, edge: Side, track: Track, signal: AbortSignal): void {
  const { panel, handle, header, settings, showing, onTop } = context;
  const canDismiss = () => settings.current.lightDismiss === 'any';
  const isGrip = (press: Press) => {
    const isOnDrawersHeader = !isSheet(settings.current) && press.path.includes(header) && !isOnControl(press);
    return press.path.includes(handle) || isOnDrawersHeader;
  };
  const dismiss = () => {
    showing.backOut('swipe');
    return !settings.current.open;
  };
  const findBackdrop = () => (showing.isModal ? pageHost.backdrop : undefined);
  onTop.during(
    (period) => swipePanel(panel, edge, track, { canDismiss, dismiss, isGrip, findBackdrop }, period),
    signal,
  );
}

/** Keeps the panel against an edge, towards which it can be swiped away. */
export function dock(edge: Side, dockFor: DockFor): Behaviour {
  return (context, signal) => {
    const { panel, parts, settings } = context;
    dockPanel(parts, settings, dockFor, () => endIfHidden(context), signal);
    swipe(context, edge, plainTrack(panel, edge), signal);
    settings.watch(() => panel.toggleAttribute('data-fixed', settings.current.lightDismiss !== 'any'), signal);
    onAbort(signal, () => panel.removeAttribute('data-fixed'));
  };
}
