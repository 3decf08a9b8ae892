import { PopupNav } from './pages/popup-nav.js';
import { PopupPage } from './pages/popup-page.js';
import { hasDocument } from './platform/document.js';
import { openerTracker } from './shared/opener.js';

export { PopupNav, PopupPage };
export type { PageSource } from './pages/popup-nav.js';
export type { PageOptions } from './pages/page-entry.js';

if (hasDocument() && !customElements.get('popup-nav')) {
  customElements.define('popup-page', PopupPage);
  customElements.define('popup-nav', PopupNav);
  openerTracker.start();
}

declare global {
  interface HTMLElementTagNameMap {
    'popup-page': PopupPage;
    'popup-nav': PopupNav;
  }
}
