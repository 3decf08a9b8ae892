import { pageHost } from './core/host/page-host.js';
import { PopupNav } from './pages/popup-nav.js';
import { PopupPage } from './pages/popup-page.js';
import { hasDocument } from './platform/document.js';

export { PopupNav, PopupPage };
export type { PageSource } from './pages/popup-nav.js';
export type { PageOptions } from './pages/page-entry.js';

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
