import { click } from './input.js';
import { current, shown } from './page.js';

export const inPopup = (selector) => current().querySelector(selector);
export const buttonNamed = (name) =>
  [...current().querySelectorAll('button')].find((button) => button.textContent.trim() === name);
export const alerts = () =>
  [...current().querySelectorAll('[role=alert]')].map(({ textContent }) => textContent).filter(Boolean);

export async function clickButton(name) {
  await shown();
  await click(buttonNamed(name));
}
