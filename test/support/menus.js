import { focused, until } from './page.js';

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
