import { expect } from '@open-wc/testing';
import { confirmAsync } from '../../src/index.js';
import { historyEntry } from '../../src/features/history/index.js';
import { click, press } from '../support/input.js';
import { afterTest, next, open, openPopup, shown, until } from '../support/page.js';
import { router, view } from './vue-app.js';

/** What must hold between Vue Router and popups with `history`. */
export function routerContract() {
  async function expectAt(path) {
    await until(() => router.currentRoute.value.path === path && location.hash === `#${path}`);
    await historyEntry.settled;
    expect([location.hash, view.querySelector('h1').textContent]).to.eql([`#${path}`, path]);
  }

  async function expectBackAt(path) {
    history.back();
    await expectAt(path);
  }

  beforeEach(async () => {
    await router.push('/list');
    await router.push('/editor');
  });

  it('lets Back close the popup, and then leave the route', async () => {
    const { answer } = await openPopup('Hi', 'history');
    history.back();
    expect((await answer).reason).to.equal('back');
    await expectAt('/editor');
    await expectBackAt('/list');
  });

  const departures = { Back: [() => history.back(), '/list'], push: [() => router.push('/about'), '/about'] };
  for (const [how, [leave, destination]] of Object.entries(departures)) {
    for (const isAccepted of [true, false]) {
      it(`follows a guard that ${isAccepted ? 'accepts' : 'refuses'} ${how}`, async () => {
        const removeGuard = router.beforeEach(() => confirmAsync('Leave?', { history: true }));
        afterTest(removeGuard);
        const hasEnded = new Promise((resolve) => afterTest(router.afterEach(resolve)));
        leave();
        await shown();
        await press(isAccepted ? 'Enter' : 'Escape');
        await hasEnded;
        removeGuard();
        await expectAt(isAccepted ? destination : '/editor');
        if (!isAccepted) await expectBackAt('/list');
        else if (how === 'push') await expectBackAt('/editor');
      });
    }
  }

  const moments = {
    'on the answer': ({ answer }) => answer,
    'on `dismissed`': ({ popup }) => next(popup, 'dismissed'),
    'a task after `dismissed`': ({ popup }) => next(popup, 'dismissed').then(() => new Promise((go) => setTimeout(go))),
  };
  for (const [when, moment] of Object.entries(moments)) {
    it(`navigates ${when}`, async () => {
      const page = await openPopup('Hi', 'history');
      await Promise.all([moment(page).then(() => router.push('/about')), press('Escape')]);
      await expectAt('/about');
      await expectBackAt('/editor');
    });
  }

  it('follows a router link that dismisses', async () => {
    const popup = view.querySelector('app-popup');
    const { answer } = await open(popup);
    await click(popup.querySelector('a'));
    await answer;
    await expectAt('/about');
    await expectBackAt('/editor');
  });
}
