// The core, every feature but dragging, and all the ready-made popups. Importing it registers the tags.

import type { AppPopup } from './core/elements/app-popup.js';
import type { PopupHost } from './core/elements/popup-host.js';
import { definePopupElements } from './features/define-all.js';

export * from './elements.js';

definePopupElements();

declare global {
  interface HTMLElementTagNameMap {
    'app-popup': AppPopup;
    'popup-host': PopupHost;
  }
}
