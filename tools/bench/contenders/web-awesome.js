import '@awesome.me/webawesome/dist/components/dialog/dialog.js';
import '@awesome.me/webawesome/dist/components/popover/popover.js';
import '@awesome.me/webawesome/dist/components/toast/toast.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import { anchor, buttons, labels, title, words } from '../page/content.js';
import { once } from '../page/events.js';

const theme = new CSSStyleSheet();
theme.replaceSync('.still, .still > wa-toast-item { --show-duration: 0s; --hide-duration: 0s }');
document.adoptedStyleSheets.push(theme);

function show({ popup, isAnimated }) {
  popup.classList.toggle('still', !isAnimated);
  popup.open = true;
  return {
    opened: once(popup, 'wa-after-show'),
    answered: once(popup, 'wa-hide'),
    closed: once(popup, 'wa-after-hide'),
  };
}

function raiseToasts({ popup, isAnimated, count }) {
  popup.classList.toggle('still', !isAnimated);
  const opened = Promise.all(labels(count).map((label) => popup.create(label, { duration: 0 })));
  const closed = Promise.withResolvers();
  const end = async () => closed.resolve(Promise.all((await opened).map((toast) => toast.hide())));
  return { opened, answered: closed.promise, closed: closed.promise, end };
}

export const jobs = {
  modal: {
    markup: `<wa-dialog class="popup" label="${title}">${words}
      ${buttons(() => 'slot="footer" data-dialog="close"')}</wa-dialog>`,
    show,
  },
  modeless: {
    markup: `${anchor()}<wa-popover class="popup" for="anchor" placement="bottom"><h2>${title}</h2>${words}
      ${buttons(() => 'data-popover="close"')}</wa-popover>`,
    show,
  },
  toasts: { markup: '<wa-toast class="popup"></wa-toast>', words: 'wa-toast-item', show: raiseToasts },
};
