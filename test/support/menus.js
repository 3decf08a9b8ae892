import { menuAsync } from '../../src/index.js';
import { click, press } from './input.js';
import { focused, mount, until } from './page.js';

/** The menus that are open, outermost first. */
export const menus = () => [...document.querySelectorAll('app-popup[state=open] > [role=menu]')];
export const itemsOf = (menu) => [...menu.querySelectorAll('[role^=menuitem]')];
const labelOf = (item) => item.querySelector('.popup-menu-label')?.textContent;
export const item = (label) =>
  menus()
    .flatMap(itemsOf)
    .find((each) => labelOf(each) === label);
export const focusedLabel = () => (focused().role === 'menu' ? 'the menu' : labelOf(focused()));

/** Waits until this many menus are open and in place. */
export async function untilMenus(count) {
  await until(() => menus().length === count);
  await new Promise(requestAnimationFrame);
}

export const items = [
  { label: 'Rename', value: 'rename', icon: 'info', shortcut: 'F2' },
  { label: 'Move to', choices: ['Inbox', 'Archive', 'Spam', { label: 'Labels', choices: ['Red', 'Blue'] }] },
  { label: 'Pinned', value: 'pin', checked: true },
  { label: 'Print', value: 'print', disabled: true },
  { separator: true },
  { label: 'Delete', value: 'delete', destructive: true },
];

/** Opens a menu from a button, by `activate`. */
export async function openMenu({
  given = items,
  options,
  activate = click,
  wrapper = 'style="margin:40px 200px"',
} = {}) {
  const found = mount(`<div ${wrapper}><button id="opener">Actions</button><button id="after">After</button></div>`);
  found.opener.onclick = () => (found.answer = menuAsync(given, options));
  found.opener.focus();
  await activate(found.opener);
  await untilMenus(1);
  return found;
}
export const byKey = { activate: () => press('Enter') };

export async function focusAfter(...keys) {
  const labels = [];
  for (const key of keys) {
    await press(key);
    labels.push(focusedLabel());
  }
  return labels;
}

// These serve menus in markup too.

/** The popups of the menus that are open. */
export const openLevels = () => [...document.querySelectorAll('app-popup[state=open][data-menu]')];
export const byText = (text) =>
  openLevels()
    .flatMap(itemsOf)
    .find(({ textContent }) => textContent === text);
export const focusedText = () => focused().textContent;

export async function untilLevels(count) {
  await until(() => openLevels().length === count);
  await new Promise(requestAnimationFrame);
}

export async function textAfter(...keys) {
  const texts = [];
  for (const key of keys) {
    await press(key);
    texts.push(focusedText());
  }
  return texts;
}
