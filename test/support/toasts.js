import { dismissToasts } from '../../src/index.js';
import { mouseMove } from './input.js';
import { afterTest, nextFrame, until } from './page.js';

/** The toasts on screen, newest first in each place, less those that are leaving. */
export const toasts = (root = document) => [...root.querySelectorAll('.popup-toast:not([inert])')];
export const wordsOf = (toast) => toast.querySelector('.popup-toast-words').textContent;
export const toast = (words) => toasts().find((each) => wordsOf(each) === words);
export const buttonOf = (element, label) =>
  [...element.querySelectorAll('button')].find((each) => each.textContent.trim() === label);

/** Waits until the stacks have been laid out and painted. */
export async function laidOut() {
  await nextFrame();
  await nextFrame();
}

/** Waits until each toast's text has moved into its live region. A press that spans that move is lost. */
export async function allAnnounced() {
  await until(() => toasts().every((each) => each.querySelector('[aria-live]').firstChild));
  await laidOut();
}

/** Call it in a `describe`: each test starts with the pointer away from the toasts, and must leave nothing of them. */
export function useToasts() {
  beforeEach(async () => {
    await mouseMove({ x: 5, y: 250 });
    afterTest(async () => {
      dismissToasts();
      await until(() => !document.querySelector('.popup-toasts'));
    });
  });
}

/** Whether a toast that has `countdown` is counting. The bar and the timer are one clock. */
export const isCounting = (element) =>
  element.querySelector('.popup-toast-countdown').getAnimations()[0].playState === 'running';
export const counted = { countdown: true, timeout: 60_000 };
