import { definePopupElements, type AppPopup, type PopupHost } from './elements.js';

export * from './elements.js';

definePopupElements();

declare global {
  interface HTMLElementTagNameMap {
    'app-popup': AppPopup;
    'popup-host': PopupHost;
  }
}
