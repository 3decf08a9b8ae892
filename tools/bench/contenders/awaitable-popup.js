import '../../../dist/drag.js';
import {
  confirmAsync,
  dismissToasts,
  menuAsync,
  setToastDefaults,
  showPopupAsync,
  toastAsync,
} from '../../../dist/index.js';
import { anchor, buttons, labels, sentence, title, words } from '../page/content.js';
import { once } from '../page/events.js';

export { growthJobs } from '../page/growth.js';

function declared(attributes, before = '') {
  return {
    markup: `${before}<app-popup class="popup" ${attributes}><h2 slot="header">${title}</h2>${words}
      ${buttons((value) => `slot="footer" data-popup-dismiss="${value}"`)}</app-popup>`,
    show({ popup, isAnimated }) {
      popup.motion = isAnimated ? undefined : 'none';
      return { opened: once(popup, 'opened'), closed: once(popup, 'closed'), answered: showPopupAsync(popup) };
    },
  };
}

/** Menus and toasts have no `motion`, so the theme turns it off. The page's own elements are not restyled for it. */
const themeFor = (isAnimated) => (isAnimated ? undefined : 'still');
const theme = new CSSStyleSheet();
theme.replaceSync('.still { --popup-duration: 0s }');
document.adoptedStyleSheets.push(theme);

/** The promises for a popup that `request` makes. */
function made(request) {
  const [opened, closed] = ['opened', 'closed'].map((type) => once(document, type, { capture: true }));
  return { opened, closed, answered: request() };
}

function raiseToasts({ isAnimated, count }) {
  const raise = (label) => toastAsync(label, { timeout: 0, className: themeFor(isAnimated) });
  const answered = Promise.all(labels(count).map(raise));
  return { opened: Promise.resolve(), answered, closed: answered, end: dismissToasts };
}

export const jobs = {
  modal: declared(''),
  modeless: declared('modeless anchor="anchor"', anchor()),
  drawer: declared('drawer'),
  sheet: declared('sheet snap-points="30% 60% full" snap="1"'),
  movable: declared('movable'),
  question: {
    words: '.popup-message',
    yes: '.popup-affirmative',
    show: ({ isAnimated }) => made(() => confirmAsync(sentence, { title, motion: isAnimated ? undefined : 'none' })),
  },
  menu: {
    markup: anchor(),
    words: '[role=menuitem]',
    yes: '[role=menuitem]',
    show: ({ isAnimated, count }) =>
      made(() => menuAsync(labels(count), { anchor: 'anchor', className: themeFor(isAnimated) })),
  },
  toasts: { words: '.popup-toast', show: raiseToasts },
  // As Web Awesome's are: all on screen, and none waiting.
  'unlimited toasts': {
    words: '.popup-toast',
    show(request) {
      const undo = setToastDefaults({ limit: request.count });
      const showing = raiseToasts(request);
      return { ...showing, closed: showing.closed.then(undo) };
    },
  },
};
