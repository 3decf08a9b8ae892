import { anchor, buttons, title, words } from '../page/content.js';
import { once } from '../page/events.js';

const dialog = (attributes) => `<dialog class="popup" ${attributes}><h2>${title}</h2>${words}
  <form method="dialog">${buttons((value) => `value="${value}"`)}</form></dialog>`;

export const markup = {
  centred: dialog(''),
  anchored: anchor('style="anchor-name:--file"') + dialog('style="position-anchor:--file;position-area:bottom"'),
};

export function show(dialog) {
  dialog.showModal();
  const closed = once(dialog, 'close');
  return { opened: Promise.resolve(), answered: closed, closed };
}
