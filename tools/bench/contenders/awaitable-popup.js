import { showPopupAsync } from '../../../dist/index.js';
import { anchor, buttons, title, words } from '../page/content.js';
import { once } from '../page/events.js';

const popup = (attributes) => `<app-popup class="popup" ${attributes}><h2 slot="header">${title}</h2>${words}
  ${buttons((value) => `slot="footer" data-popup-dismiss="${value}"`)}</app-popup>`;

export const markup = { centred: popup(''), anchored: anchor() + popup('anchor="anchor"') };

export function show(popup) {
  return { opened: once(popup, 'opened'), closed: once(popup, 'closed'), answered: showPopupAsync(popup) };
}
