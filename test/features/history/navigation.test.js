import { expect } from '@open-wc/testing';
import {
  confirmAsync,
  dismissAll,
  resetPopups,
  setPopupMessages,
  showPopupAsync,
  withLoaderAsync,
} from '../../../src/index.js';
import { loadPage } from '../../support/frame.js';
import * as page from '../../support/page.js';

for (const hasKeys of [true, false]) {
  describe(`end-on-navigation, ${hasKeys ? 'with' : 'without'} the Navigation API`, () => {
    const itHere = (title, test) =>
      page.itIf(!hasKeys || 'navigation' in window, 'the engine has no Navigation API', title, test);
    let view, popups;
    const ask = (options) =>
      popups.showPopupAsync(() => {}, { endOnNavigation: true, beforeDismiss: () => false, ...options });
    const go = (delta) => Promise.all([page.next(view, 'popstate'), view.history.go(delta)]);
    beforeEach(async () => {
      view = await loadPage('late.html');
      if (!hasKeys) Object.defineProperty(view, 'navigation', { value: undefined });
      popups = await view.eval(`import('/dist/awaitable-popup.esm.min.js')`);
      for (const path of ['/home', '/list', '/item']) view.history.pushState(null, '', path);
    });

    const moves = {
      Back: () => view.history.back(),
      'a push': () => view.history.pushState(null, '', '/other'),
      'a replace': () => view.history.replaceState(null, '', '/other'),
      'a hash route': () => (view.location.hash = '#/other'),
    };
    for (const [name, move] of Object.entries(moves)) {
      itHere(`ends the showing and the waiting on ${name}, with no veto and no turn`, async () => {
        let turns = 0;
        const answers = [
          ask(),
          popups.showPopupAsync(() => void turns++, { endOnNavigation: true }),
          popups.confirmAsync('Delete?', { endOnNavigation: true }),
        ];
        move();
        const [first, second, isSure] = await Promise.all(answers);
        expect([first.reason, second.reason, isSure, turns]).to.eql(['navigation', 'navigation', false, 0]);
      });
    }

    itHere('stays for a query or a plain fragment, or when it is not asked for', async () => {
      const staying = ask({ endOnNavigation: false });
      const answer = ask();
      view.history.pushState(null, '', '?page=2#top');
      await go(-1);
      expect(view.document.querySelector('popup-host').waiting.length).to.equal(1);
      await go(-1);
      await answer;
      popups.dismissAll();
      expect((await staying).reason).to.equal('close');
    });

    itHere("survives a router's return to the route that its guard asks about, but not the next move", async () => {
      await go(-1);
      const answer = ask();
      await go(1);
      await page.nextFrame();
      expect(view.document.querySelector('popup-host').current?.state).to.equal('open');
      await go(-1);
      expect((await answer).reason).to.equal('navigation');
    });
  });
}

it('dismissAll() ends what shows and what waits, with no host at hand', async () => {
  const answers = [showPopupAsync(() => {}, { beforeDismiss: () => false }), showPopupAsync(() => {})];
  dismissAll();
  expect((await Promise.all(answers)).map(({ reason }) => reason)).to.eql(['close', 'close']);
});

describe('resetPopups()', () => {
  it('leaves nothing on screen at once, and forgets messages', async () => {
    setPopupMessages({ affirmative: 'Yes' });
    const answers = [confirmAsync('One'), confirmAsync('Two')];
    await page.shown();
    page.animate('5s');
    resetPopups();
    expect([document.querySelector('app-popup')?.state, page.partOf(page.host(), 'backdrop').hidden]).to.eql([
      undefined,
      true,
    ]);
    expect(await Promise.all(answers)).to.eql([false, false]);
    confirmAsync('Three');
    expect(page.current().querySelector('[type=submit]').textContent.trim()).to.equal('OK');
    resetPopups();
  });

  it('keeps a loader that is yet to appear away', async () => {
    const task = Promise.withResolvers();
    const loaded = withLoaderAsync(task.promise, { delay: 0 });
    resetPopups();
    await page.nextFrame();
    expect(page.current()?.state).to.equal(undefined);
    task.resolve(7);
    expect(await loaded).to.equal(7);
  });
});
