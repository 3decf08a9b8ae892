import { hasDocument } from './document.js';
import { PopupNav } from './pages/popup-nav.js';
import { PopupPage } from './pages/popup-page.js';
import { stage } from './host/stage.js';

export { PopupNav, PopupPage };
export type { PageSource } from './pages/popup-nav.js';
export type { PageOptions } from './pages/visit.js';

if (hasDocument() && !customElements.get('popup-nav')) {
  customElements.define('popup-page', PopupPage);
  customElements.define('popup-nav', PopupNav);
  stage.gestures.watch();
}

declare global {
  interface HTMLElementTagNameMap {
    'popup-page': PopupPage;
    'popup-nav': PopupNav;
  }
}
