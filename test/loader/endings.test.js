import { expect } from '@open-wc/testing';
import { PopupController, withLoaderAsync } from '../../src/index.js';
import { click, doubleClick, mouseDown, mouseMove, mouseUp, press } from '../support/input.js';
import * as page from '../support/page.js';

const { nextFrame, rejection, until } = page;
const never = new Promise(() => {});
const eager = { delay: 0, minDuration: 0, cancelable: true };
const findLoader = () => document.querySelector('.popup-region,[state=open]:has(.popup-status)');
const mountRegion = () =>
  page.mount('<section id="region"><button id="inside" style="width:300px;height:200px">Load</button></section>');

/** Waits until the loader's Cancel button is in its place, and returns it. */
async function findCancel() {
  await until(findLoader);
  await nextFrame();
  await nextFrame();
  return findLoader().querySelector('.popup-button');
}

for (const kind of ['popup', 'region']) {
  describe(`a loader in a ${kind}`, () => {
    function load(task, options) {
      const { region, inside } = mountRegion();
      const end = new AbortController();
      inside.focus();
      const value = withLoaderAsync(task, {
        ...eager,
        signal: end.signal,
        ...(kind === 'region' && { region }),
        ...options,
      });
      page.afterTest(() => (end.abort(), value.catch(() => {})));
      return value;
    }

    for (const [how, cancel] of Object.entries({ Cancel: click, Escape: () => press('Escape') })) {
      it(`gives a finished task's value at once on ${how}, and leaves its signal alone`, async () => {
        const work = Promise.withResolvers();
        let seen;
        const beforeDismiss = () => expect.fail('There is nothing left to cancel');
        const value = load(({ signal }) => ((seen = signal), work.promise), { minDuration: 60_000, beforeDismiss });
        const button = await findCancel();
        work.resolve('done');
        await cancel(button);
        expect([await value, seen.aborted, findLoader() === null]).to.eql(['done', false, true]);
      });
    }

    for (const first of ['the user', 'a controller, before the loader appeared']) {
      it(`asks its guard once while that is deciding on a request from ${first}`, async () => {
        const [controller, verdict] = [new PopupController(), Promise.withResolvers()];
        let asked = 0;
        const failure = rejection(load(never, { controller, beforeDismiss: () => (asked++, verdict.promise) }));
        if (first === 'the user') await click(await findCancel());
        else controller.dismiss();
        await findCancel();
        await press('Escape');
        controller.dismiss();
        verdict.resolve(true);
        expect([(await failure).name, asked]).to.eql(['AbortError', 1]);
      });
    }

    it('counts a click on Cancel that an update and some progress interrupt', async () => {
      const controller = new PopupController();
      let report;
      const failure = rejection(load(({ progress }) => ((report = progress), progress(0), never), { controller }));
      await mouseMove(await findCancel());
      await mouseDown();
      controller.update({ message: 'Sorting', cancelable: true });
      report(0.5);
      await mouseUp();
      expect((await failure).name).to.equal('AbortError');
    });

    it('refuses a function as its message, before the task runs', async () => {
      const { code, message } = await rejection(load(() => expect.fail('Ran'), { message: () => 'Saving' }));
      expect([code, message.startsWith('The message cannot be a function')]).to.eql(['bad-source', true]);
    });
  });
}

describe('a modeless loader', () => {
  it('shows from inside a modal popup, and can be cancelled there', async () => {
    const { popup, save } = await page.openPopup('<button id="save">Save</button>');
    await click(save);
    const failure = rejection(withLoaderAsync(never, { ...eager, modeless: true }));
    await until(() => popup.querySelector('.popup-status'));
    await click(await findCancel().then(() => popup.querySelector('.popup-button')));
    expect([(await failure).name, popup.state]).to.eql(['AbortError', 'open']);
  });
});

describe("a loader's times", () => {
  it('never appears with a delay of Infinity', async () => {
    const task = () => nextFrame().then(nextFrame).then(findLoader);
    expect((await withLoaderAsync(task, { delay: Infinity })) === null).to.equal(true);
  });

  it('are read as a timeout is', async () => {
    const task = () => nextFrame().then(nextFrame).then(findLoader);
    expect((await withLoaderAsync(task, { delay: '60s' })) === null).to.equal(true);
  });

  it('get a warning if they cannot be used', async () => {
    await withLoaderAsync(() => 1, { delay: 'soon', minDuration: Infinity });
    expect(page.takeWarnings().join())
      .to.include('delay cannot be "soon"')
      .and.include('minDuration cannot be Infinity');
  });
});

describe('a loader over a region', () => {
  it('keeps the second click of a double-click on Cancel from the region', async () => {
    const { region, inside } = mountRegion();
    let clicks = 0;
    inside.addEventListener('click', () => clicks++);
    const failure = rejection(withLoaderAsync(never, { ...eager, region }));
    await doubleClick(await findCancel());
    expect([(await failure).name, clicks]).to.eql(['AbortError', 0]);
  });

  it('turns dark with the page', async () => {
    const failure = rejection(withLoaderAsync(never, { ...eager, region: mountRegion().region }));
    const cancel = await findCancel();
    page.addStyle('body { background: #111 }');
    await until(() => getComputedStyle(findLoader()).colorScheme === 'dark');
    await click(cancel);
    await failure;
  });

  const topLayers = {
    'a modal <dialog>': ['<dialog id="region">Text</dialog>', (region) => region.showModal()],
    'a popover': ['<div id="region" popover="manual">Text</div>', (region) => region.showPopover()],
    'a popup': ['<app-popup id="region">Text</app-popup>', page.open],
    fullscreen: [
      '<div id="region">Text</div>',
      async (region) => {
        page.afterTest(() => document.exitFullscreen().then(() => until(() => innerWidth === 800)));
        region.addEventListener('click', () => region.requestFullscreen());
        await Promise.all([page.next(document, 'fullscreenchange'), click(region)]);
        await until(() => Math.abs(page.boxOf(region).width - innerWidth) < 1);
      },
    ],
  };
  for (const [what, [markup, raise]] of Object.entries(topLayers)) {
    const declare = what === 'fullscreen' ? page.itInFullscreen : it;
    declare(`can be seen and cancelled when the region is ${what}`, async () => {
      const { region } = page.mount(markup);
      await raise(region);
      const failure = rejection(withLoaderAsync(never, { ...eager, region }));
      await click(await findCancel());
      expect([(await failure).name, region.inert]).to.eql(['AbortError', false]);
    });
  }
});
