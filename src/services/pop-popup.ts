import type { AppPopup } from '../core/elements/app-popup.js';
import { closestPopup } from '../core/elements/closest-popup.js';
import type { ActiveShowing } from '../core/host/active-showing.js';
import { pageHost } from '../core/host/page-host.js';
import type { Session } from '../mvvm/session.js';
import { listen } from '../platform/events/listen.js';
import { nextTask } from '../platform/next-task.js';
import { isUsable } from '../shared/layers.js';

/** The session that each popup is showing, whichever service pushed it. */
export const sessions = new WeakMap<Element, Session>();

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
function topShowing(): ActiveShowing | undefined {
  const counts = ({ popup }: ActiveShowing) =>
    isUsable(popup) && (sessions.has(popup) || popup.lightDismiss !== 'none');
  // A loader appears only if its task turns out to be slow, so counting it would make a pop from that task a matter of luck.
  return [...pageHost.besideSlot].findLast(counts) ?? pageHost.slot.stack.findLast(({ kind }) => kind !== 'loader');
}

/** Dismisses the popup on top, whoever showed it, and says whether it left. */
export async function popPopup(result: unknown): Promise<boolean> {
  const showing = topShowing();
  const popup = closestPopup(showing?.popup);
  if (!popup) return false;
  // A menu gives only the values of its items, so a pop cancels it.
  return (
    sessions.get(popup)?.dismissAsync(result) ?? dismissAsync(popup, showing?.kind === 'menu' ? undefined : result)
  );
}
