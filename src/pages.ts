import { hasDocument } from './dom/document.js';
import { pageHost } from './host/page-host.js';
import { PopupNav } from './pages/popup-nav.js';
import { PopupPage } from './pages/popup-page.js';

export { PopupNav, PopupPage };
export type { PageSource } from './pages/popup-nav.js';
export type { PageOptions } from './pages/visit.js';

if (hasDocument() && !customElements.get('popup-nav')) {
  customElements.define('popup-page', PopupPage);
  customElements.define('popup-nav', PopupNav);
  pageHost.input.watch();
}

declare global {
  interface HTMLElementTagNameMap {
    'popup-page': PopupPage;
    'popup-nav': PopupNav;
  }
}
