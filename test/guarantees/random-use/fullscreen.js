// A sequence may be played over a fullscreen element, which makes the rest of the page inert.
import { expect } from '@open-wc/testing';
import { contains } from '../../../src/platform/dom/tree.js';
import { press } from '../../support/input.js';
import * as page from '../../support/page.js';

export async function enterFullscreen(element) {
  // The request needs user activation. A key gives that without moving focus.
  addEventListener('keydown', () => element.requestFullscreen(), { once: true });
  await Promise.all([page.next(document, 'fullscreenchange'), press('f')]);
  await page.until(() => Math.abs(element.getBoundingClientRect().width - innerWidth) < 1);
}

export async function exitFullscreen() {
  if (document.fullscreenElement)
    await Promise.all([page.next(document, 'fullscreenchange'), document.exitFullscreen()]);
  await page.until(() => innerWidth === 800 && innerHeight === 600);
}

/** With no modal popup, only what is inside the fullscreen element takes input. */
export function expectUsableOverFullscreen() {
  const { fullscreenElement } = document;
  if (!fullscreenElement || page.current()) return;
  const floating = [...document.querySelectorAll('.popup-toasts,[state=open] [role=menu]')];
  const isInside = floating.every((element) => contains(fullscreenElement, element));
  expect(isInside, 'toasts and menus are inside the fullscreen element').to.equal(true);
}
