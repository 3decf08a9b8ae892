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

/** Dismisses a popup that has no view model, and resolves with whether it closed. */
async function dismissAsync(popup: AppPopup, result: unknown): Promise<boolean> {
  const listening = new AbortController();
  const { signal } = listening;
  listen(popup, 'dismissed', () => listening.abort(), signal);
  const wasBusy = popup.busy;
  popup.dismiss(result);
  // The popup is `busy` until its guards have decided.
  while (!wasBusy && popup.busy && !signal.aborted) await nextUpdate(popup);
  await nextTask();
  const hasLeft = signal.aborted;
  listening.abort();
  return hasLeft;
}

/**
 * Returns the topmost showing. A modeless popup that the user can interact with is above the modal one. A modeless
 * popup with `lightDismiss: 'none'` counts only if it has a view model.
 */
function topShowing(): ActiveShowing | undefined {
  const canBePopped = ({ popup }: ActiveShowing) =>
    isUsable(popup) && (sessions.has(popup) || popup.lightDismiss !== 'none');
  // Loaders are skipped. One appears only if its task is slow, so what a `popAsync` in that task closes would otherwise
  // depend on timing.
  return (
    [...pageHost.besideSlot].findLast(canBePopped) ?? pageHost.slot.stack.findLast(({ kind }) => kind !== 'loader')
  );
}

/** Dismisses the topmost popup, whichever code showed it, and resolves with whether it closed. */
export async function popPopup(result: unknown): Promise<boolean> {
  const showing = topShowing();
  const popup = closestPopup(showing?.popup);
  if (!popup) return false;
  // A menu can only resolve with the value of one of its items, so popping it cancels it.
  return (
    sessions.get(popup)?.dismissAsync(result) ?? dismissAsync(popup, showing?.kind === 'menu' ? undefined : result)
  );
}
