import { anchor, buttons, title, words } from '../page/content.js';
import { once } from '../page/events.js';

// The platform has no animation of its own, so it does the same either way.
export const jobs = {
  modal: {
    markup: `<dialog class="popup"><h2>${title}</h2>${words}
      <form method="dialog">${buttons((value) => `value="${value}"`)}</form></dialog>`,
    show({ popup }) {
      popup.showModal();
      const closed = once(popup, 'close');
      return { opened: Promise.resolve(), answered: closed, closed };
    },
  },
  modeless: {
    markup: `${anchor('style="anchor-name:--file"')}
      <div class="popup" id="popup" popover style="position-anchor:--file;position-area:bottom"><h2>${title}</h2>${words}
      ${buttons(() => 'popovertarget="popup" popovertargetaction="hide"')}</div>`,
    show({ popup }) {
      popup.showPopover();
      const closed = once(popup, 'beforetoggle');
      return { opened: Promise.resolve(), answered: closed, closed };
    },
  },
};
