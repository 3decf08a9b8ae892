// Ties the behaviours of a modal popup to what popups share on the page.

import { findSharedContainers } from '../../features/guests/shared-containers.js';
import { warnOfDeadLists } from '../../features/guests/unreachable-lists.js';
import { contains } from '../../platform/dom/tree.js';
import { activeElement } from '../../platform/focus/focus.js';
import { withValue } from '../../platform/live.js';
import { watchCloseRequests } from '../dismissal/close-requests.js';
import { otherDialogAround } from '../dismissal/other-dialogs.js';
import { pageHost } from '../host/page-host.js';
import type { BehaviourContext } from '../showing/behaviour.js';
import { blockPage } from './block-page.js';
import { keepAnnounced } from './keep-announced.js';
import { paintFirst } from './paint-first.js';

/** The opener that tells which dialog of another library is beneath a popup: its own, or else that of the first popup. */
export function openerBeneath({ opener }: BehaviourContext['showing']): HTMLElement | undefined {
  return otherDialogAround(opener) ? opener : pageHost.opener;
}

/** Locks and blocks the page whenever the popup is on top. */
export function makeModal(context: BehaviourContext, signal: AbortSignal): void {
  const { panel, settings, showing, onTop, moveFocusIn, delayOpened } = context;
  const shared = findSharedContainers(settings.current.guests, [panel, openerBeneath(showing), activeElement()]);
  let isEntrance = true;
  onTop.during((period) => {
    keepAnnounced(panel, period);
    warnOfDeadLists(panel, openerBeneath(showing), period);
    const blockWith = (selector: string | undefined, untilChanged: AbortSignal) => {
      blockPage(panel, pageHost.backdrop, selector ? { selector, shared } : undefined, moveFocusIn, untilChanged);
      // That has put the panel above whatever was showing above it.
      for (const layer of pageHost.modeless.all) if (contains(panel, layer.popup)) layer.restoreTopLayer();
      pageHost.noteLayerChange();
    };
    const block = () => {
      pageHost.lock();
      withValue(settings, 'guests', blockWith, period);
    };
    if (!isEntrance) return block();
    isEntrance = false;
    delayOpened(paintFirst(panel, moveFocusIn, block, period));
  }, signal);
}

/** Keeps the history entry in place while the popup asks for it. */
export function holdHistoryEntry({ settings }: BehaviourContext, signal: AbortSignal): void {
  const hold = (isWanted: boolean, untilChanged: AbortSignal) => {
    if (isWanted) pageHost.historyEntry.hold(untilChanged);
  };
  withValue(settings, 'history', hold, signal);
}

/** Gives a modal popup the close requests that no modeless one above it takes. */
export function hearCloseRequests({ panel, showing }: BehaviourContext, signal: AbortSignal): void {
  const { input } = pageHost;
  const turn = { isOurs: () => pageHost.newestLayer === showing, canBeRefused: () => !input.isCloseRequestRepeated };
  watchCloseRequests(
    panel,
    turn,
    (reason) => {
      input.noteCloseRequest();
      showing.backOut(reason);
    },
    signal,
  );
}
