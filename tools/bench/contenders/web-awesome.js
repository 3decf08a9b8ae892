import '@awesome.me/webawesome/dist/components/dialog/dialog.js';
import '@awesome.me/webawesome/dist/components/popover/popover.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import { anchor, buttons, title, words } from '../page/content.js';
import { once } from '../page/events.js';

export const markup = {
  centred: `<wa-dialog class="popup" label="${title}">${words}
    ${buttons(() => 'slot="footer" data-dialog="close"')}</wa-dialog>`,
  anchored: `${anchor()}<wa-popover class="popup" for="anchor" placement="bottom"><h2>${title}</h2>${words}
    ${buttons(() => 'data-popover="close"')}</wa-popover>`,
};

export function show(popup) {
  popup.open = true;
  return {
    opened: once(popup, 'wa-after-show'),
    answered: once(popup, 'wa-hide'),
    closed: once(popup, 'wa-after-hide'),
  };
}
