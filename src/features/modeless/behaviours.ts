// The behaviours of a modeless popup. They take the other open popups into account.

import { watchCloseRequests } from '../../core/dismissal/close-requests.js';
import { keepFromDialogBeneath, watchOtherWidgets } from '../../core/dismissal/other-dialogs.js';
import { belongsToPopup } from '../../core/features.js';
import { pageHost } from '../../core/host/page-host.js';
import type { Behaviour, BehaviourContext } from '../../core/showing/behaviour.js';
import { isNode, matches } from '../../platform/dom/nodes.js';
import { ancestors, contains, findById } from '../../platform/dom/tree.js';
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

/**
 * Puts the panel in the top layer, and after its opener in the Tab order. Focus moves into it when it opens, and again
 * if moving it in the DOM has made it lose focus.
 */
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
    panel.inert = false; // The panel has only just entered the top layer, so it need not be raised.
    moveFocusIn();
    // Content that renders a moment late had nothing to focus at first.
    afterPaint(() => {
      if (focusedIn(panel) === panel) focusContent(panel);
    }, period);
  }, signal);
}

/** Dismisses the popup on Escape or the system's Back gesture, while it is the topmost layer. */
function listenForCloseRequests({ popup, panel, settings, showing }: BehaviourContext, signal: AbortSignal): void {
  const isUnderPopover = () =>
    [...unmasked(document).querySelectorAll('[popover]:not([popover=manual])')].some(
      (other) => matches(other, ':popover-open') && !contains(other, popup) && !contains(other, showing.opener),
    );
  const isOurs = () => pageHost.closeRequestTarget === showing && !isUnderPopover();
  keepFromDialogBeneath(popup, showing.opener, (event) => event.key === 'Escape' && isOurs(), signal);
  // The browser would close all popups that were opened with no click between them, such as a menu and a submenu that
  // opened on hover.
  const turn = {
    isOurs,
    watchOthers: (target: unknown) => watchOtherWidgets(showing, target),
    canBeRefused: () => false,
  };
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

/** Whether a control's `data-popup-show` or `commandfor` attribute names this popup. */
function showsPopup(control: HTMLElement, popup: Element): boolean {
  const hasCommand = matches(control, '[command="--show"],[command=show-modal i]');
  const id = unmasked(control).getAttribute(hasCommand ? 'commandfor' : 'data-popup-show');
  return id !== null && findById(id, control) === popup;
}

/** With `light-dismiss="any"`, dismisses the popup when the user presses or focuses something outside it. */
function dismissFromOutside(
  { popup, panel, settings, showing, moveFocusIn }: BehaviourContext,
  signal: AbortSignal,
): void {
  const countsAsInside = (element: Element) => isOverlay(element) || belongsToPopup(element, settings.current);
  const isOutside = (node: unknown) => {
    if (settings.current.lightDismiss !== 'any' || modelessPopups.isWithin(popup, node)) return false;
    return !(isNode(node) && ancestors(node).some(countsAsInside)) && isUsable(popup);
  };
  const findToggle = (node: unknown) => {
    if (showing.opener && contains(showing.opener, node)) return showing.opener;
    return isNode(node) ? ancestors(node).find((element) => showsPopup(element, popup)) : undefined;
  };
  const dismiss = (toggle?: HTMLElement) => {
    // The popups that were opened from this one are asked first. If one of them stays open, so does this one.
    const family = [
      ...modelessPopups.descendantsOf(popup).filter((layer) => layer.popup.lightDismiss === 'any'),
      showing,
    ];
    for (const layer of family) {
      layer.requestLightDismiss('outside');
      if (layer.popup.open) return false;
    }
    if (toggle) modelessPopups.noteToggledOff(showing, toggle);
    return true;
  };
  watchOutside(panel, { isOutside, findToggle, dismiss, moveFocusIn }, signal);
}

export const modelessBehaviours: Behaviour[] = [listenForCloseRequests, dismissFromOutside, makeModeless];
