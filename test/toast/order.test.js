import { expect } from '@open-wc/testing';
import { dismissToasts, PopupController, setToastDefaults, toastAsync, withToastAsync } from '../../src/index.js';
import { click, mouseDown, mouseMove, mouseUp, press } from '../support/input.js';
import * as page from '../support/page.js';
import { allAnnounced, buttonOf, counted, laidOut, toast, toasts, useToasts, wordsOf } from '../support/toasts.js';

const { boxOf, until } = page;
const lasting = { timeout: 0 };
const undoable = { buttons: ['Undo'], ...lasting };
const failed = { icon: 'error', ...lasting };
const showing = () => toasts().map(wordsOf).join('');
const count = () => document.querySelector('.popup-toast-count')?.textContent;
const isFannedOut = () => toasts().every((each) => !each.hasAttribute('data-behind'));

/** Raises a toast for each letter, each in a task of its own, and gives their controllers by letter. */
async function raise(letters, options) {
  const controllers = {};
  for (const letter of letters) {
    controllers[letter] = new PopupController();
    toastAsync(letter, { ...options, controller: controllers[letter] });
    await laidOut();
  }
  return controllers;
}

describe('the order of toasts', () => {
  useToasts();

  it('shows an error and an Undo at once, over three running uploads that come back', async () => {
    const forever = () => new Promise(() => undefined);
    for (const message of 'ABC') withToastAsync(forever, { message, delay: 0, cancelable: true }).catch(() => 0);
    await until(() => showing() === 'CBA');
    await laidOut();
    const { E } = await raise('E', failed);
    const { U } = await raise('U', undoable);
    expect([showing(), count(), isFannedOut()]).to.eql(['UEC', '+2', true]);
    E.dismiss();
    expect([showing(), count()]).to.eql(['UCA', '+1']);
    U.dismiss();
    expect([showing(), count(), isFannedOut()]).to.eql(['CBA', undefined, false]);
  });

  it('puts the Undo of the fourth mail in front, and brings the first back behind the others', async () => {
    await raise('1234', undoable);
    expect([showing(), isFannedOut()]).to.eql(['432', true]);
    await click(buttonOf(toast('4'), 'Undo'));
    expect(showing()).to.equal('321');
  });

  it('makes an Undo wait behind errors, and lets it in before older plain toasts', async () => {
    const { A } = await raise('ABC', failed);
    await raise('P', lasting);
    await raise('U', undoable);
    expect([showing(), count()]).to.eql(['CBA', '+2']);
    A.dismiss();
    expect(showing()).to.equal('UCB');
  });

  it('ranks the toasts of one task before any shows', async () => {
    page.animate('10s');
    let calls = 0;
    for (const message of ['A', 'B', () => void calls++, 'D']) toastAsync(message, lasting);
    toastAsync('E', failed);
    await laidOut();
    expect([showing(), document.querySelectorAll('.popup-toast').length, calls]).to.eql(['EBA', 3, 0]);
    dismissToasts();
    document.getAnimations().forEach((animation) => animation.finish());
  });

  it('shows a waiting task at once when it fails', async () => {
    await raise('ABC', lasting);
    let fail;
    const task = new Promise((_, reject) => (fail = reject));
    const error = page.rejection(withToastAsync(task, { delay: 0, failure: 'F' }));
    await until(() => count() === '+1');
    fail(new Error('Offline'));
    await error;
    expect(showing()).to.equal('FCB');
  });

  it('fans out when a toast behind another becomes an error', async () => {
    const { A } = await raise('AB', lasting);
    A.update({ icon: 'error' });
    await laidOut();
    expect(boxOf(toast('A')).bottom).to.be.below(boxOf(toast('B')).top);
  });

  it('holds the time of a displaced toast, and does not announce it again', async () => {
    page.afterTest(setToastDefaults({ limit: 1 }));
    toastAsync('A', counted);
    await allAnnounced();
    const element = toast('A');
    const [clock] = element.lastChild.getAnimations();
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(element, { subtree: true, childList: true });
    const { E } = await raise('E', failed);
    const heldAt = clock.currentTime;
    await allAnnounced();
    expect([element.isConnected, heldAt > 0, clock.currentTime]).to.eql([false, true, heldAt]);
    E.dismiss();
    await allAnnounced();
    expect([toast('A') === element, clock.playState, changes.length]).to.eql([true, 'running', 0]);
  });

  it('brings a toast back that is still on its way out', async () => {
    page.animate('40ms');
    page.afterTest(setToastDefaults({ limit: 1 }));
    await raise('A', lasting);
    const controller = new PopupController();
    toastAsync('E', { ...failed, controller });
    controller.dismiss();
    await until(() => document.getAnimations().length === 0);
    expect([showing(), getComputedStyle(toast('A')).opacity]).to.eql(['A', '1']);
  });

  it('leaves the toast under the pointer where it is while others come and go', async () => {
    const answer = toastAsync('A', undoable);
    const { C } = await raise('BC', undoable);
    const button = buttonOf(toast('A'), 'Undo');
    await mouseMove(button);
    const { top } = boxOf(button);
    await raise('E', failed);
    C.dismiss();
    await laidOut();
    expect([showing(), boxOf(button).top]).to.eql(['EBA', top]);
    await mouseDown();
    await mouseUp();
    expect((await answer).result).to.equal('Undo');
  });

  it('shows an error beside the only toast, if that has focus', async () => {
    page.afterTest(setToastDefaults({ limit: 1 }));
    await raise('A', lasting);
    await press('F6');
    await raise('E', failed);
    expect(showing()).to.equal('EA');
    page.expectFocus(toast('A'));
  });

  it("is by arrival with order: 'arrival'", async () => {
    page.afterTest(setToastDefaults({ order: 'arrival' }));
    await raise('123', undoable);
    await raise('E', failed);
    expect([showing(), count(), isFannedOut()]).to.eql(['321', '+1', false]);
  });

  it('is always fanned out with expand, and time still runs', async () => {
    await raise('AB', lasting);
    const restore = setToastDefaults({ expand: true });
    expect(boxOf(toast('A')).bottom).to.be.below(boxOf(toast('B')).top);
    expect((await toastAsync('C', { timeout: 1 })).reason).to.equal('timeout');
    restore();
    expect(isFannedOut()).to.equal(false);
  });

  it('warns of a bad order or expand', () => {
    setToastDefaults({ order: 'newest', expand: 'always' })();
    expect(page.takeWarnings().join()).to.match(
      /order cannot be "newest".*urgency or arrival.*expand cannot be "always"/,
    );
  });
});
