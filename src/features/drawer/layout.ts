import type { Side } from '@floating-ui/dom';
import type { ActiveShowing } from '../../core/host/active-showing.js';
import { pageHost } from '../../core/host/page-host.js';
import { endIfHidden } from '../../core/layout/screen-layout.js';
import type { Behaviour, BehaviourContext, Layout } from '../../core/showing/behaviour.js';
import { isOnControl, type Press } from '../../platform/drag/watch-drag.js';
import { onAbort } from '../../platform/lifetime.js';
import { isRightToLeft } from '../../platform/style/direction.js';
import { dockPanel, drawerDock, sheetDock, type DockFor } from './dock-panel.js';
import { isSheet } from './settings.js';
import { plainTrack, swipePanel, type Track } from './swipe-panel.js';

/** Lets the user drag a sheet or a drawer along its track, while it is the popup on top. */
export function allowSwiping(context: BehaviourContext, edge: Side, track: Track, signal: AbortSignal): void {
  const { panel, handle, header, settings, showing, onTop } = context;
  const canDismiss = () => settings.current.lightDismiss === 'any';
  const isGrip = (press: Press) => {
    const isOnDrawerHeader = !isSheet(settings.current) && press.path.includes(header) && !isOnControl(press);
    return press.path.includes(handle) || isOnDrawerHeader;
  };
  const dismiss = () => {
    showing.requestLightDismiss('swipe');
    return !settings.current.open;
  };
  const findBackdrop = () => (showing.isModal ? pageHost.backdrop : undefined);
  const callbacks = { canDismiss, dismiss, isGrip, findBackdrop };
  onTop.during((period) => swipePanel(panel, edge, track, callbacks, period), signal);
}

/** A layout that keeps the panel against an edge of the screen, towards which it can be swiped away. */
function dockedLayout(name: 'sheet' | 'drawer', edge: Side, dockFor: DockFor): Layout {
  const place: Behaviour = (context, signal) => {
    const { panel, settings } = context;
    dockPanel(context, settings, dockFor, () => endIfHidden(context), signal);
    allowSwiping(context, edge, plainTrack(panel, edge), signal);
    settings.watch(() => panel.toggleAttribute('data-fixed', settings.current.lightDismiss !== 'any'), signal);
    onAbort(signal, () => panel.removeAttribute('data-fixed'));
  };
  return { name, edge, place };
}

const sheetLayout = dockedLayout('sheet', 'bottom', sheetDock);

const drawerLayouts: Record<Side, Layout> = {
  top: dockedLayout('drawer', 'top', drawerDock('top')),
  right: dockedLayout('drawer', 'right', drawerDock('right')),
  bottom: dockedLayout('drawer', 'bottom', drawerDock('bottom')),
  left: dockedLayout('drawer', 'left', drawerDock('left')),
};

/** The layout of a sheet or a drawer, or `undefined` if the popup is neither. */
export function chooseDockedLayout({ popup, isModal }: ActiveShowing): Layout | undefined {
  if (isModal && isSheet(popup)) return sheetLayout;
  const { drawer } = popup;
  if (typeof drawer !== 'string') return undefined;
  if (drawer !== 'start' && drawer !== 'end') return drawerLayouts[drawer];
  const leftEdge = isRightToLeft(popup) ? 'end' : 'start';
  return drawerLayouts[drawer === leftEdge ? 'left' : 'right'];
}
