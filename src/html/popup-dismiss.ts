import { matches } from '../platform/dom/nodes.js';
import { ancestors, findById } from '../platform/dom/tree.js';
import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import { describe, warn } from '../shared/errors.js';
import { looksLikePopup, popupAround } from '../shared/popup-around.js';
import { defineAfterPageScripts, OneTimeElement } from './one-time-element.js';

/** What this file needs of an `<app-popup>`. */
interface Popup extends HTMLElement {
  open: boolean;
  dismiss(result?: string): void;
}

function isPopup(element: Element | null | undefined): element is Popup {
  return element ? looksLikePopup(element) : false;
}

/** A popup ignores `dismiss()` while its guards are deciding about another dismissal, so this waits for its turn. */
function dismissWhenFree(popup: Popup, result: string | undefined): void {
  const untilHeard = new AbortController();
  listen(popup, ['dismissing', 'dismissed'], () => untilHeard.abort(), untilHeard.signal);
  const changes = new MutationObserver(() => {
    if (!popup.hasAttribute('busy')) popup.dismiss(result);
  });
  changes.observe(popup, { attributeFilter: ['busy'] });
  onAbort(untilHeard.signal, () => changes.disconnect());
  popup.dismiss(result);
}

/**
 * In a server's reply, dismisses the popup that it lands in. It acts once, and the popup's guards can still refuse.
 *
 * @tagname popup-dismiss
 * @attr value - The popup's result. Default: none.
 * @attr for - The id of the popup to dismiss. Default: the popup around this element.
 */
export class PopupDismiss extends OneTimeElement {
  /** @internal */
  protected override act(): void {
    const id = this.getAttribute('for')?.trim();
    const target = id ? findById(id, this) : popupAround(this);
    const value = this.getAttribute('value') ?? '';
    if (isPopup(target)) {
      if (target.open) dismissWhenFree(target, value || undefined);
      return;
    }
    // A popup whose tag is not registered yet is not showing, so there is nothing to dismiss.
    if ((id ? [target] : ancestors(this)).some((element) => matches(element, ':not(:defined)'))) return;
    const problem = id ? `found no popup with the id ${describe(id)}` : 'is not inside a popup';
    warn(`<popup-dismiss> ${problem}. Put it in the popup, or give the popup's id as "for".`);
  }
}

/** Registers `<popup-dismiss>` once the page is parsed, unless the page has defined that tag itself. */
export function definePopupDismiss(): void {
  defineAfterPageScripts('popup-dismiss', PopupDismiss);
}
