import { expect } from '@open-wc/testing';
import { confirmAsync, showPopupAsync } from '../../../src/index.js';
import '../../../src/pages.js';
import { historyEntry } from '../../../src/features/history/index.js';
import { press } from '../../support/input.js';
import * as page from '../../support/page.js';

const { next, openPopup, until } = page;

/** The browser's Back button, and whatever the package does about it. */
async function goBack(hasHappened) {
  history.back();
  await until(hasHappened);
  await historyEntry.settled;
}

/** Proves that the app's entry is the current one, with nothing between it and the one before. */
async function expectAt(state) {
  await historyEntry.settled;
  expect(history.state).to.eql(state);
  history.back();
  expect((await next(window, 'popstate')).state).to.equal('before');
}

// The entry of the last test's popup is removed a little after that test ends.
beforeEach(() => historyEntry.settled);

describe('history', () => {
  let heard;
  const router = () => heard++;
  beforeEach(() => {
    heard = 0;
    history.pushState('before', '');
    history.pushState({ app: 1 }, '');
    addEventListener('popstate', router);
  });
  afterEach(() => removeEventListener('popstate', router));

  it('lets Back dismiss, while the page stays and its router hears nothing', async () => {
    const { popup, answer } = await openPopup('Hi', 'history');
    expect(history.state).to.eql({ app: 1 });
    await goBack(() => !popup.open);
    expect([await answer, heard]).to.eql([{ result: undefined, isLightDismissed: true, reason: 'back' }, 0]);
    await expectAt({ app: 1 });
  });

  it('is not touched without the attribute', async () => {
    await openPopup();
    await expectAt({ app: 1 });
  });

  const endings = {
    Escape: () => press('Escape'),
    removal: (popup) => popup.remove(),
    'turning it off': (popup) => ((popup.history = false), popup.updateComplete),
  };
  for (const [how, end] of Object.entries(endings)) {
    it(`is left as it was after ${how}, with what the app stored meanwhile`, async () => {
      const { popup } = await openPopup('Hi', 'history');
      history.replaceState('changed', '');
      await end(popup);
      await expectAt('changed');
      expect(heard).to.equal(1);
    });
  }

  it('holds through a veto, and through a question that the guard asks', async () => {
    let asked = 0;
    const beforeDismiss = () => ++asked > 1 && confirmAsync('Leave?');
    const { popup, answer } = await openPopup('Hi', 'history', { beforeDismiss });
    await goBack(() => asked === 1);
    await goBack(() => popup.state === 'suspended');
    await goBack(() => popup.state === 'open');
    await goBack(() => popup.state === 'suspended');
    await press('Enter');
    expect([(await answer).reason, heard]).to.eql(['back', 0]);
    await expectAt({ app: 1 });
  });

  it('takes pages, nested popups and queued ones one Back at a time', async () => {
    const { popup, nav } = await openPopup('<popup-nav id="nav"><popup-page></popup-page></popup-nav>', 'history');
    const order = [];
    nav.pushAsync(() => {}).then(() => order.push('page'));
    showPopupAsync(() => {}, { history: true }).then(() => order.push('queued'));
    showPopupAsync(() => {}, { history: true, whenBusy: 'stack' }).then(() => order.push('nested'));
    popup.showAsync().then(() => order.push('popup'));
    for (let count = 1; count <= 4; count++) await goBack(() => order.length === count);
    expect(order).to.eql(['nested', 'page', 'popup', 'queued']);
    await expectAt({ app: 1 });
  });

  it('serves one popup after another, and a caller who navigates right after the answer', async () => {
    for (let count = 0; count < 2; count++) await showPopupAsync(() => {}, { history: true, timeout: 1 });
    history.pushState('next', '');
    await page.nextFrame();
    expect(history.state).to.equal('next');
    history.back();
    await next(window, 'popstate');
    await expectAt({ app: 1 });
  });

  it('does not undo a navigation made while open, or in the click that dismisses', async () => {
    const { popup, answer } = await openPopup('Hi', 'history');
    popup.dismiss();
    history.pushState('route', '');
    await answer;
    expect(history.state).to.equal('route');
  });
});

describe('the extra history entry', () => {
  it("is removed with no hashchange, after a hash router has replaced the page's address", async () => {
    const { href } = location;
    page.afterTest(() => history.replaceState(null, '', href));
    history.pushState({}, '', '#/old');
    const { popup, answer } = await openPopup('Hi', 'history');
    await historyEntry.settled;
    history.replaceState({}, '', '#/new');
    const heard = [];
    const router = ({ newURL }) => heard.push(new URL(newURL).hash);
    addEventListener('hashchange', router);
    page.afterTest(() => removeEventListener('hashchange', router));
    popup.dismiss();
    await answer;
    expect(location.hash).to.equal('#/new');
    // These events come in order, so this one shows that no earlier one is still on its way.
    location.hash = '#/next';
    await until(() => heard.includes('#/next'));
    expect(heard).to.eql(['#/next']);
  });

  it('leaves the browser to restore the scroll position of a route that is pushed right after Back', async () => {
    history.pushState({}, '');
    const { popup, answer } = await openPopup('Hi', 'history');
    await historyEntry.settled;
    popup.addEventListener('dismissed', () => history.pushState('route', ''));
    history.back();
    await answer;
    await historyEntry.settled;
    expect([history.state, history.scrollRestoration]).to.eql(['route', 'auto']);
  });

  for (const attributes of ['history', 'history modeless']) {
    it(`leaves the page where it was scrolled to when Back is refused (${attributes})`, async () => {
      page.mount('<div style="height:3000px"></div>');
      history.pushState({}, '');
      let asked = 0;
      const { popup } = page.mount(`<app-popup id="popup" ${attributes}>Hi</app-popup>`);
      scrollTo(0, 500);
      await page.open(popup, { beforeDismiss: () => ++asked < 0 });
      await historyEntry.settled;
      for (const count of [1, 2]) {
        await goBack(() => asked === count);
        // Firefox restores a scroll position some frames after the traversal.
        for (let frame = 0; frame < 4; frame++) await page.nextFrame();
        expect([scrollY, popup.open, history.scrollRestoration]).to.eql([500, true, 'auto']);
      }
    });
  }
});
