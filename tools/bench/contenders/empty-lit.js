// The floor for a closed popup: a Lit element that has no properties and renders nothing.
import { css, LitElement, nothing } from 'lit';
import { buttons, title, words } from '../page/content.js';

class EmptyElement extends LitElement {
  static styles = css`
    :host {
      display: contents;
    }
  `;

  render() {
    return nothing;
  }
}
customElements.define('empty-element', EmptyElement);

export const jobs = {
  modal: {
    markup: `<empty-element class="popup"><h2 slot="header">${title}</h2>${words}
      ${buttons((value) => `slot="footer" data-popup-dismiss="${value}"`)}</empty-element>`,
  },
};
