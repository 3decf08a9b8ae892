import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineModal } from '@ionic/core/components/ion-modal.js';
import { defineCustomElement as definePopover } from '@ionic/core/components/ion-popover.js';
// Its other sheets are optional, and would stop the page from ever having a scrollbar.
import '@ionic/core/css/core.css';
import { anchor, buttons, title, words } from '../page/content.js';
import { once } from '../page/events.js';

initialize();
defineModal();
definePopover();

const content = `<div><h2>${title}</h2>${words}${buttons()}</div>`;

export const markup = {
  centred: `<ion-modal class="popup">${content}</ion-modal>`,
  anchored: `${anchor()}<ion-popover class="popup">${content}</ion-popover>`,
};

export function show(popup) {
  void once(popup.querySelector('.yes'), 'click').then(() => popup.dismiss('yes'));
  const target = document.getElementById('anchor');
  return {
    opened: popup.present(target && { target }),
    answered: popup.onWillDismiss(),
    closed: popup.onDidDismiss(),
  };
}
