// The two elements and `showPopupAsync`. Popups are modal, and have no features until those are imported.

import { defineCoreElements } from './core/define.js';
import type { AppPopup } from './core/elements/app-popup.js';
import type { PopupHost } from './core/elements/popup-host.js';

export * from './core/exports.js';
export * from './shared/exports.js';

defineCoreElements();

declare global {
  interface HTMLElementTagNameMap {
    'app-popup': AppPopup;
    'popup-host': PopupHost;
  }
}
