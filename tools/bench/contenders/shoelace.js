import '@shoelace-style/shoelace/dist/components/dialog/dialog.js';
import '@shoelace-style/shoelace/dist/components/dropdown/dropdown.js';
import '@shoelace-style/shoelace/dist/components/menu/menu.js';
import '@shoelace-style/shoelace/dist/components/menu-item/menu-item.js';
import '@shoelace-style/shoelace/dist/themes/light.css';
import { setAnimation } from '@shoelace-style/shoelace/dist/utilities/animation-registry.js';
import { anchor, buttons, labels, title, words } from '../page/content.js';
import { once } from '../page/events.js';

const animations = ['dialog', 'dialog.overlay', 'dropdown'].flatMap((part) => [`${part}.show`, `${part}.hide`]);

function open({ popup, isAnimated }) {
  // This cannot be undone, so a popup's animated showings must come first.
  if (!isAnimated) for (const name of animations) setAnimation(popup, name, null);
  return { opened: popup.show(), answered: once(popup, 'sl-hide'), closed: once(popup, 'sl-after-hide') };
}

function show(request) {
  const { popup } = request;
  void once(popup.querySelector('.yes'), 'click').then(() => popup.hide());
  return open(request);
}

/** Makes the items from their labels at the request, and drops them afterwards, as `menuAsync` does. */
function showMenu(request) {
  const menu = request.popup.querySelector('sl-menu');
  const itemFor = (textContent) => Object.assign(document.createElement('sl-menu-item'), { textContent });
  menu.append(...labels(request.count).map(itemFor));
  const showing = open(request);
  return { ...showing, closed: showing.closed.then(() => menu.replaceChildren()) };
}

const dropdown = (content) =>
  `<sl-dropdown class="popup" placement="bottom">${anchor('slot="trigger"')}${content}</sl-dropdown>`;

export const jobs = {
  modal: {
    markup: `<sl-dialog class="popup" label="${title}">${words}${buttons(() => 'slot="footer"')}</sl-dialog>`,
    show,
  },
  modeless: { markup: dropdown(`<div style="background:Canvas"><h2>${title}</h2>${words}${buttons()}</div>`), show },
  menu: { markup: dropdown('<sl-menu></sl-menu>'), words: 'sl-menu-item', yes: 'sl-menu-item', show: showMenu },
};
