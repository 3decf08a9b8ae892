import { expect } from '@open-wc/testing';
import { alertAsync, confirmAsync, withLoaderAsync } from '../../src/index.js';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';
import { clickButton, inPopup } from '../support/presets.js';

const { current, host, rejection, shown, until } = page;
const eager = { delay: 0, minDuration: 0 };
const loaderShows = () => until(() => current()?.querySelector('[role=status]')).then(shown);
const status = () => inPopup('[role=status]').textContent.trim();

describe('the loader', () => {
  it('starts the task at once, and does not appear for a quick one', async () => {
    const log = [];
    const note = () => log.push('opening');
    document.addEventListener('opening', note, true);
    page.afterTest(() => document.removeEventListener('opening', note, true));
    const value = withLoaderAsync(() => log.push('task') && 'done', { delay: 0 });
    expect([...log, await value]).to.eql(['task', 'done']);
    await page.nextFrame();
    expect(log).to.eql(['task']);
  });

  it('stays its least time once shown, and is gone when the value comes', async () => {
    const work = Promise.withResolvers();
    const start = performance.now();
    const value = withLoaderAsync(work.promise, { delay: 0, minDuration: 300 });
    await until(current);
    work.resolve(7);
    expect([await value, current(), page.isLocked()]).to.eql([7, null, false]);
    expect(performance.now() - start).to.be.at.least(298);
  });

  it("gives the task's error, thrown or rejected", async () => {
    const error = new Error('No');
    expect(await rejection(withLoaderAsync(() => loaderShows().then(() => Promise.reject(error)), eager))).to.equal(
      error,
    );
    expect((await rejection(withLoaderAsync(() => JSON.parse('{')))).name).to.equal('SyntaxError');
    expect((await rejection(withLoaderAsync('soon'))).code).to.equal('bad-source');
  });

  it('turns from a spinner into a bar with a changing message, and cannot be left', async () => {
    const seen = await withLoaderAsync(async ({ progress }) => {
      await loaderShows();
      await press('Escape');
      await page.clickBackdrop();
      const look = () => [status(), inPopup('progress')?.value];
      return [look(), (progress(0.25, '<b>One</b>'), look()), (progress(9), look()), (progress(0 / 0), look())];
    }, eager);
    expect(seen).to.eql([
      ['Loading…', undefined],
      ['<b>One</b>', 0.25],
      ['<b>One</b>', 1],
      ['<b>One</b>', undefined],
    ]);
  });

  const controller = new AbortController();
  const cancels = {
    Cancel: () => clickButton('Cancel'),
    Escape: () => press('Escape'),
    'its signal': () => controller.abort(),
  };
  for (const [how, cancel] of Object.entries(cancels)) {
    it(`is cancelled by ${how}, even if the task takes no notice`, async () => {
      let seen;
      const task = ({ signal }) => new Promise(() => (seen = signal));
      const error = rejection(
        withLoaderAsync(task, { delay: 0, minDuration: 60_000, cancelable: true, signal: controller.signal }),
      );
      await loaderShows();
      await cancel();
      expect([(await error).name, seen.aborted, current()]).to.eql(['AbortError', true, null]);
    });
  }

  it('lets the task ask a question before or after it appears', async () => {
    const value = withLoaderAsync(
      async () => [await confirmAsync('One?'), await loaderShows().then(() => confirmAsync('Two?'))],
      eager,
    );
    inPopup('p').click();
    await until(() => host().waiting.length);
    await clickButton('OK');
    await until(() => current().textContent.includes('Two?'));
    await clickButton('Cancel');
    expect(await value).to.eql([true, false]);
  });

  it('makes way for a question that the task asked while the loader was waiting', async () => {
    alertAsync('First');
    const value = withLoaderAsync(() => until(() => host().waiting.length).then(() => confirmAsync('Go on?')), eager);
    await until(() => host().waiting.length === 2);
    await clickButton('OK');
    await clickButton('OK');
    expect(await value).to.equal(true);
  });

  it('covers the popup whose button started it, and gives that popup back', async () => {
    const { popup, save } = await page.openPopup('<button id="save">Save</button>');
    await click(save);
    expect(await withLoaderAsync(() => loaderShows().then(() => popup.state), eager)).to.equal('suspended');
    page.expectFocus(save);
  });

  it('does not block a loader that overlaps it, whichever ends first', async () => {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const works = [Promise.withResolvers(), Promise.withResolvers()];
      const values = works.map(({ promise }, index) => withLoaderAsync(promise, { ...eager, message: index }));
      await until(() => host()?.waiting.length);
      works[order[0]].resolve('first');
      expect([await values[order[0]], status()]).to.eql(['first', String(order[1])]);
      works[order[1]].resolve('second');
      expect([await values[order[1]], current()]).to.eql(['second', null]);
    }
  });

  it("still gives the task's value when it is dismissed from outside", async () => {
    expect(
      await withLoaderAsync(
        () =>
          loaderShows()
            .then(page.closeAll)
            .then(() => 'kept'),
        eager,
      ),
    ).to.equal('kept');
  });
});
