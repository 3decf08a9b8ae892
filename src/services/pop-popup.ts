import type { AppPopup } from '../core/elements/app-popup.js';
import { isPopup } from '../core/elements/closest-popup.js';
import { pageHost } from '../core/host/page-host.js';
import type { Session } from '../mvvm/session.js';
import { listen } from '../platform/events/listen.js';
import { nextTask } from '../platform/next-task.js';

/** The session that each popup is showing, whichever service pushed it. */
export const sessions = new WeakMap<AppPopup, Session>();

/** A loader comes when its task turns out slow, so to count it would make a pop from that task a matter of luck. */
const isLoader = (popup: Element) => popup.querySelector(':scope > .popup-content > .popup-status') !== null;

/** A menu gives only the values of its items, so a pop cancels it. */
const isMenu = (popup: Element) => popup.querySelector(':scope > .popup-menu') !== null;

function nextUpdate(popup: AppPopup): Promise<void> {
  return new Promise((resolve) => {
    const controller = {
      hostUpdated() {
        popup.removeController(controller);
        resolve();
      },
    };
    popup.addController(controller);
  });
}

/** Dismisses a popup that has no view model, and says whether it left. */
async function dismissAsync(popup: AppPopup, result: unknown): Promise<boolean> {
  const listening = new AbortController();
  const { signal } = listening;
  listen(popup, 'dismissed', () => listening.abort(), signal);
  const wasBusy = popup.busy;
  popup.dismiss(result);
  // It is busy for as long as its guard is being asked.
  while (!wasBusy && popup.busy && !signal.aborted) await nextUpdate(popup);
  await nextTask();
  const hasLeft = signal.aborted;
  listening.abort();
  return hasLeft;
}

/** A modeless popup that can be used is above the modal one. A lasting panel counts only if it has a view model. */
function topPopup(): AppPopup | undefined {
  const popupsOf = (showings: { popup: Element }[]) => showings.map(({ popup }) => popup).filter(isPopup);
  const counts = (popup: AppPopup) =>
    pageHost.isUsable(popup) && (sessions.has(popup) || popup.lightDismiss !== 'none');
  const modeless = popupsOf(pageHost.modeless.all).findLast(counts);
  return modeless ?? popupsOf(pageHost.slot.stack).findLast((popup) => !isLoader(popup));
}

/** Dismisses the popup on top, whoever showed it, and says whether it left. */
export async function popPopup(result: unknown): Promise<boolean> {
  const popup = topPopup();
  if (!popup) return false;
  return sessions.get(popup)?.dismissAsync(result) ?? dismissAsync(popup, isMenu(popup) ? undefined : result);
}
