// For pages that a server renders: `data-popup-confirm`, `<popup-toast>`, `<popup-dismiss>` and `interceptConfirms`.

import { defineCoreElementsSoon } from './core/define.js';
import { confirmAsync } from './dialogs/confirm.js';
import { watchClearAttribute } from './html/clear-attribute.js';
import { watchConfirmAttribute } from './html/confirm-attribute.js';
import { interceptConfirmsWith } from './html/intercept-confirms.js';
import { definePopupDismiss, type PopupDismiss } from './html/popup-dismiss.js';
import { definePopupToast, type PopupToast } from './html/popup-toast.js';
import type { ConfirmOptions } from './html/question.js';

export type { BaseElement, OneTimeElement } from './html/one-time-element.js';
export type { ConfirmOptions, PopupDismiss, PopupToast };

/**
 * Answers htmx's `hx-confirm` and Turbo's `data-turbo-confirm` with `confirmAsync`, whether they load before or after
 * this call. `options` apply to every question, and an element's `data-popup-confirm-…` attributes override them.
 * Returns a function that undoes it.
 *
 * @example
 * interceptConfirms({ affirmative: 'Yes', negative: 'No' });
 */
export function interceptConfirms(options?: ConfirmOptions): () => void {
  return interceptConfirmsWith(confirmAsync, options);
}

defineCoreElementsSoon();
watchConfirmAttribute(confirmAsync);
watchClearAttribute();
definePopupToast();
definePopupDismiss();

declare global {
  interface HTMLElementTagNameMap {
    'popup-toast': PopupToast;
    'popup-dismiss': PopupDismiss;
  }
}
