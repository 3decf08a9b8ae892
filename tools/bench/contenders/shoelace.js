import '@shoelace-style/shoelace/dist/components/dialog/dialog.js';
import '@shoelace-style/shoelace/dist/components/dropdown/dropdown.js';
import '@shoelace-style/shoelace/dist/themes/light.css';
import { anchor, buttons, title, words } from '../page/content.js';
import { once } from '../page/events.js';

export const markup = {
  centred: `<sl-dialog class="popup" label="${title}">${words}${buttons(() => 'slot="footer"')}</sl-dialog>`,
  anchored: `<sl-dropdown class="popup" placement="bottom">${anchor('slot="trigger"')}
    <div style="background:Canvas"><h2>${title}</h2>${words}${buttons()}</div></sl-dropdown>`,
};

export function show(popup) {
  void once(popup.querySelector('.yes'), 'click').then(() => popup.hide());
  return { opened: popup.show(), answered: once(popup, 'sl-hide'), closed: once(popup, 'sl-after-hide') };
}
