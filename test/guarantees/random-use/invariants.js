import { expect } from '@open-wc/testing';
import { isUsable } from '../../../src/shared/layers.js';
import * as page from '../../support/page.js';
import { expectUsableOverFullscreen } from './fullscreen.js';
import { expectOnlyPressedUndone } from './undo-toasts.js';
import { expectSamePeopleTicked } from './updates.js';
import { Mischief } from './world.js';

function expectOneAtMost(root) {
  const all = [...document.querySelectorAll('app-popup')];
  const isModeless = (popup) => page.panelOf(popup)?.hasAttribute('data-modeless');
  const modeless = all.filter((popup) => isModeless(popup) && popup.state === 'open');
  const isDrawn = (popup) => page.panelOf(popup).matches(':popover-open:not([inert])');
  const inReach = modeless.filter((popup) => isUsable(popup));
  expect(inReach.every(isDrawn), 'the modeless ones are on screen').to.equal(true);
  const isRendered = (popup) => page.panelOf(popup).offsetWidth > 0;
  expect(modeless.every(isRendered), 'the modeless ones are rendered').to.equal(true);
  const toasts = document.querySelector('.popup-toasts');
  if (toasts) expect(toasts.matches(':popover-open') && isUsable(toasts), 'toasts are usable').to.equal(true);
  if (toasts) expect(toasts.offsetWidth > 0, 'toasts are rendered').to.equal(true);

  const popups = all.filter((popup) => !isModeless(popup));
  const showing = popups.filter(({ state }) => state === 'open');
  // Around a popup with guests, the panel cannot be inert, so its content is.
  const takesInput = (popup) =>
    page.panelOf(popup)?.matches(':not([hidden],[inert])') && !popup.firstElementChild?.inert;
  const usable = popups.filter(takesInput);
  expect(showing.length, 'showing').to.be.at.most(1);
  expect(usable.length === showing.length && usable[0] === showing[0], 'only the one showing is interactive').to.equal(
    true,
  );
  if (showing[0]) expect(page.panelOf(showing[0]).matches(':modal,:popover-open'), 'on top').to.equal(true);
  // In fullscreen the browser itself locks the page, and makes it inert.
  else if (document.fullscreenElement) expect(root.closest('[inert]') === null, 'page is free').to.equal(true);
  // To try the page's focus would dismiss a modeless popup.
  else if (modeless.length) expect([page.isLocked(), root.closest('[inert]') === null]).to.eql([false, true]);
  else expect([page.isLocked(), page.isPageUsable()], 'page is free').to.eql([false, true]);
}

/** What must hold after every step. */
export function expectInvariants(world) {
  expectOneAtMost(world.root);
  expectSamePeopleTicked(world);
  expectOnlyPressedUndone(world);
  expectUsableOverFullscreen();
}

/** What must hold once everything has been dismissed. */
export function expectCleanEnd(world, sequence) {
  const { root } = world;
  expectInvariants(world);
  expect(
    world.requests.every(({ isSettled }) => isSettled),
    'every promise has settled',
  ).to.equal(true);
  for (const log of world.counts.values()) {
    expect(log.filter((type) => /opening|dismissed|closed/.test(type)).join(' ') + ' ').to.match(
      /^((opening )?dismissed closed )*\s?$/,
    );
  }
  expect([scrollY, page.temporarySheets().length, page.host()?.childElementCount ?? 0]).to.eql([0, 0, 0]);
  expect([history.state, document.querySelector('[inert],[popover]')?.outerHTML]).to.eql(['app', undefined]);
  // Code that takes a modeless popup out of the page may drop the focus just as the next popup notes where it is.
  // Nor can focus go back if the very call that would take it there fails.
  const isUprooting = ({ name, deed }) => ['remove', 'move', 'removeHost'].includes(name === 'handle' ? deed : name);
  const isModeless = ({ name, deed, extra }) =>
    extra.modeless || name === 'menu' || (name === 'handle' && deed === 'menu');
  const mayDropFocus =
    (sequence.some(isUprooting) && sequence.some(isModeless)) ||
    sequence.some(({ name, call }) => name === 'withFailure' && call === 'focus');
  if (!mayDropFocus) page.expectFocus(root.firstChild);
  expect(
    page
      .takeErrors()
      .filter((error) => !(error instanceof Mischief) && !['hidden', 'busy'].includes(error.code))
      .map(String),
  ).to.eql([]);
}
