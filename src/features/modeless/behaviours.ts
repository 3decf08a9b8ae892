// Ties the behaviours of a modeless popup to the others on the page.

import { watchCloseRequests } from '../../core/dismissal/close-requests.js';
import { keepFromDialogBeneath } from '../../core/dismissal/other-dialogs.js';
import { features } from '../../core/features.js';
import { pageHost } from '../../core/host/page-host.js';
import type { Behaviour, BehaviourContext } from '../../core/showing/behaviour.js';
import { isNode, matches } from '../../platform/dom/nodes.js';
import { ancestors, contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { forwardCloseRequests } from '../../platform/events/close-watcher.js';
import { focusContent, focusedIn } from '../../platform/focus/focus.js';
import { watchDroppedFocus } from '../../platform/focus/watch-dropped-focus.js';
import { afterPaint } from '../../platform/lifetime.js';
import { withValue } from '../../platform/live.js';
import { raise } from '../../platform/top-layer/top-layer.js';
import { isOverlay, isUsable } from '../../shared/layers.js';
import { modelessPopups } from './modeless-popups.js';
import { tabAfterOpener } from './tab-after-opener.js';
import { watchOutside } from './watch-outside.js';

/** Puts the panel on top, after its opener in the Tab order. Focus moves in at the entrance, and if a move has dropped it. */
function makeModeless({ panel, showing, onTop, moveFocusIn }: BehaviourContext, signal: AbortSignal): void {
  const hasDroppedFocus = watchDroppedFocus(panel, signal);
  let isEntrance = true;
  onTop.during((period) => {
    tabAfterOpener(panel, showing.opener, period);
    if (!isEntrance) {
      raise(panel, 'popover', showing.opener);
      if (hasDroppedFocus()) moveFocusIn();
      return;
    }
    isEntrance = false;
    panel.inert = false; // It has only just been put on top.
    moveFocusIn();
    // Content that renders a moment late had nothing to focus at first.
    afterPaint(() => {
      if (focusedIn(panel) === panel) focusContent(panel);
    }, period);
  }, signal);
}

/** Gives the popup Escape and the system's Back, while it is the newest layer. */
function hearModelessCloseRequests({ popup, panel, settings, showing }: BehaviourContext, signal: AbortSignal): void {
  const isUnderPopover = () =>
    [...unmasked(document).querySelectorAll('[popover]:not([popover=manual])')].some(
      (other) => matches(other, ':popover-open') && !contains(other, popup) && !contains(other, showing.opener),
    );
  const isOurs = () => pageHost.closeRequestTarget === showing && !isUnderPopover();
  keepFromDialogBeneath(popup, showing.opener, (event) => event.key === 'Escape' && isOurs(), signal);
  // The browser would close all that were opened with no click between, such as a menu and a submenu under the pointer.
  const turn = { isOurs, canBeRefused: () => false };
  watchCloseRequests(panel, turn, (reason) => showing.requestLightDismiss(reason), signal);
  withValue(
    settings,
    'lightDismiss',
    (lightDismiss, untilChanged) => {
      if (lightDismiss !== 'none') forwardCloseRequests(panel, untilChanged);
    },
    signal,
  );
}

/** Dismisses the popup when the user turns to the page, if it is one that goes so easily. */
function dismissFromOutside(
  { popup, panel, settings, showing, moveFocusIn }: BehaviourContext,
  signal: AbortSignal,
): void {
  const belongsToPopup = (element: Element) =>
    isOverlay(element) || features.some((feature) => feature.belongsToPopup?.(element, settings.current));
  const isOutside = (node: unknown) => {
    if (settings.current.lightDismiss !== 'any' || modelessPopups.isWithin(popup, node)) return false;
    return !(isNode(node) && ancestors(node).some(belongsToPopup)) && isUsable(popup);
  };
  const dismiss = (isOnOpener: boolean) => {
    // Those that were opened from it have their say first.
    const family = [
      ...modelessPopups.descendantsOf(popup).filter((layer) => layer.popup.lightDismiss === 'any'),
      showing,
    ];
    for (const layer of family) {
      layer.requestLightDismiss('outside');
      if (layer.popup.open) return false;
    }
    if (isOnOpener) modelessPopups.noteToggledOff(showing);
    return true;
  };
  watchOutside(panel, showing.opener, { isOutside, dismiss, moveFocusIn }, signal);
}

export const modelessBehaviours: Behaviour[] = [hearModelessCloseRequests, dismissFromOutside, makeModeless];
