import { contains } from '../../platform/dom/tree.js';
import { listen } from '../../platform/events/listen.js';
import { focusedIn } from '../../platform/focus/focus.js';
import { raise } from '../../platform/top-layer/top-layer.js';
import { notifyLayerChange } from '../../shared/layers.js';
import type { LightDismissReason } from '../../shared/outcome.js';
import { userInput } from '../../shared/user-input.js';
import { watchCloseRequests } from '../dismissal/close-requests.js';
import { otherDialogAround, watchOtherWidgets } from '../dismissal/other-dialogs.js';
import { features } from '../features.js';
import type { ActiveShowing } from '../host/active-showing.js';
import { pageHost } from '../host/page-host.js';
import type { BehaviourContext, PageBlocker } from '../showing/behaviour.js';
import { keepAnnounced } from './keep-announced.js';
import { paintFirst } from './paint-first.js';

/**
 * The opener that tells whether another library's dialog is under this popup. That is the popup's own opener if it is
 * in such a dialog, and otherwise the opener of the first popup in the stack.
 */
export function openerInOtherDialog({ opener }: ActiveShowing): HTMLElement | undefined {
  return otherDialogAround(opener) ? opener : pageHost.firstOpener;
}

/**
 * Call it after moving a modal panel to the top of the top layer. It puts the menus and toasts inside back above it.
 */
export function afterRaising(panel: HTMLElement): void {
  for (const showing of [...pageHost.besideSlot]) if (contains(panel, showing.popup)) showing.restoreTopLayer();
  notifyLayerChange();
}

/** Moves focus to a control if it is outside the panel or on the panel itself, as it is when content renders late. */
export function ensureFocus({ panel, moveFocusIn }: BehaviourContext): void {
  if ((focusedIn(panel) ?? panel) === panel) moveFocusIn();
}

/** Blocks the page with `showModal()`. */
function showAsModalDialog(context: BehaviourContext, signal: AbortSignal): void {
  const { panel } = context;
  const showModal = () => {
    raise(panel, 'modal');
    ensureFocus(context);
  };
  // The browser closes a dialog at the second close request in a row, even if `cancel` is prevented.
  const reopen = () => {
    if (!panel.open) showModal();
  };
  showModal();
  listen(panel, 'close', reopen, signal);
  afterRaising(panel);
}

/** Locks the page's scrolling and makes it inert, whenever the popup is on top. */
export function makeModal(context: BehaviourContext, signal: AbortSignal): void {
  const { panel, onTop, moveFocusIn, delayOpened } = context;
  const blockPage = features.reduce<PageBlocker>(
    (usual, feature) => feature.choosePageBlocker?.(context, usual) ?? usual,
    (untilUnblocked) => showAsModalDialog(context, untilUnblocked),
  );
  let isEntrance = true;
  onTop.during((period) => {
    keepAnnounced(panel, period);
    const lockAndBlock = () => {
      pageHost.lockScroll();
      blockPage(period);
    };
    if (!isEntrance) return lockAndBlock();
    isEntrance = false;
    delayOpened(paintFirst(panel, moveFocusIn, lockAndBlock, period));
  }, signal);
}

/** Dismisses a modal popup on Escape or the system's Back, unless a popup above it takes the request. */
export function dismissOnCloseRequest({ panel, showing }: BehaviourContext, signal: AbortSignal): void {
  const turn = {
    watchOthers: (target: unknown) => watchOtherWidgets(showing, target),
    isOurs: () => pageHost.closeRequestTarget === showing,
    canBeRefused: () => !userInput.hasHadCloseRequest,
  };
  const dismiss = (reason: LightDismissReason) => {
    userInput.hasHadCloseRequest = true;
    showing.requestLightDismiss(reason);
  };
  watchCloseRequests(panel, turn, dismiss, signal);
}
