import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineModal } from '@ionic/core/components/ion-modal.js';
// Its other sheets are optional, and would stop the page from ever having a scrollbar.
import '@ionic/core/css/core.css';
import { buttons, title, words } from '../page/content.js';
import { once } from '../page/events.js';

initialize();
defineModal();

export const jobs = {
  modal: {
    markup: `<ion-modal class="popup"><div><h2>${title}</h2>${words}${buttons()}</div></ion-modal>`,
    show({ popup, isAnimated }) {
      popup.animated = isAnimated;
      void once(popup.querySelector('.yes'), 'click').then(() => popup.dismiss('yes'));
      return { opened: popup.present(), answered: popup.onWillDismiss(), closed: popup.onDidDismiss() };
    },
  },
};
