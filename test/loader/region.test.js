import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { confirmAsync, PopupController, withLoaderAsync } from '../../src/index.js';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';
import { clickButton } from '../support/presets.js';

const content = `<button id="outside">Outside</button>
  <section id="region" style="width: 300px; height: 200px; margin: 30px"><button id="inside">Inside</button></section>`;
const covers = () => [...document.querySelectorAll('.popup-region')];
const edgesOf = (element) => ['x', 'y', 'width', 'height'].map((name) => Math.round(page.boxOf(element)[name])).join();

/** Starts a loader, and waits until it lies over its region. */
async function load(region, options) {
  const task = Promise.withResolvers();
  const count = covers().length;
  const answer = withLoaderAsync(task.promise, { region, delay: 0, minDuration: 0, ...options });
  page.afterTest(task.resolve);
  await page.until(() => covers().length > count && covers().every((cover) => edgesOf(cover) === edgesOf(region)));
  return { answer, finish: (value) => (task.resolve(value), answer) };
}

describe('a loader over a region', () => {
  it('blocks that alone, and leaves the page as it was, with its focus', async () => {
    const { root, region, inside } = page.mount(content);
    const before = root.innerHTML;
    inside.focus();
    const { finish } = await load(region);
    expect([region.inert, page.isPageUsable(), page.isLocked(), page.current()]).to.eql([true, true, false, null]);
    covers()[0].focus();
    expect(await finish(7)).to.equal(7);
    expect(root.innerHTML).to.equal(before);
    page.expectFocus(inside);
  });

  it('takes no focus from the rest of the page, coming or going', async () => {
    const { region, outside } = page.mount(content);
    outside.focus();
    const { finish } = await load(region, { cancelable: true });
    page.expectFocus(outside);
    await finish();
    page.expectFocus(outside);
  });

  it('follows the region as it grows and moves', async () => {
    const { region } = page.mount(content);
    await load(region);
    Object.assign(region.style, { width: '400px', marginTop: '90px' });
    await page.until(() => edgesOf(covers()[0]) === edgesOf(region));
  });

  for (const [where, style] of Object.entries({
    'far below the fold': 'margin-top: 2000px',
    'under a transform': 'scale: 0.5',
    'from right to left': 'position: relative; direction: rtl',
  })) {
    it(`lies exactly over a region ${where}, and adds nothing to scroll to`, async () => {
      const { region } = page.mount(`<div style="${style}">${content}</div>`);
      const { scrollHeight } = document.documentElement;
      await load(region);
      await page.nextFrame();
      expect([edgesOf(covers()[0]), document.documentElement.scrollHeight]).to.eql([edgesOf(region), scrollHeight]);
    });
  }

  it('is clipped with a region that scrolls out of its scroller', async () => {
    const { region, scroller, above } = page.mount(`<p id="above" style="height: 150px; margin: 0"></p>
      <div id="scroller" style="height: 100px; overflow: auto">${content}</div>`);
    await load(region);
    scroller.scrollTop = 150;
    await page.until(() => edgesOf(covers()[0]) === edgesOf(region));
    await page.nextFrame();
    const { top } = page.boxOf(scroller);
    expect(document.elementFromPoint(100, top - 10) === above).to.equal(true);
    expect(covers()[0].contains(document.elementFromPoint(100, top + 10))).to.equal(true);
  });

  it('keeps the region inert until the last of two tasks has ended', async () => {
    const { region, inside } = page.mount(content);
    inside.focus();
    const first = await load(region);
    const second = await load(region);
    await first.finish();
    expect(region.inert).to.equal(true);
    await second.finish();
    expect(region.inert).to.equal(false);
    page.expectFocus(inside);
  });

  it('leaves a region inert that the page had made so', async () => {
    const { region } = page.mount(content);
    region.inert = true;
    await (await load(region)).finish();
    expect(region.inert).to.equal(true);
  });

  it('lets a popup come and go meanwhile', async () => {
    const { region } = page.mount(content);
    const { finish } = await load(region);
    const answer = confirmAsync('Go on?');
    await clickButton('OK');
    expect([await answer, region.inert]).to.eql([true, true]);
    await finish();
    expect(region.inert).to.equal(false);
  });

  it('is cancelled by its button', async () => {
    const { answer } = await load(page.mount(content).region, { cancelable: true });
    const failure = page.rejection(answer);
    await click(covers()[0].querySelector('button'));
    expect([(await failure).name, covers().length]).to.eql(['AbortError', 0]);
  });

  it('in a popup, is cancelled by Escape, and the popup stays', async () => {
    const { popup } = await page.openPopup(content);
    popup.querySelector('#inside').focus();
    const { answer } = await load(popup.querySelector('#region'), { cancelable: true });
    const failure = page.rejection(answer);
    await press('Escape');
    expect([(await failure).name, popup.state]).to.eql(['AbortError', 'open']);
  });

  it('takes updates, and passes axe', async () => {
    const controller = new PopupController();
    await load(page.mount(content).region, { controller });
    controller.update({ message: 'Sorting', cancelable: true, className: 'mine' });
    const [cover] = covers();
    expect([cover.querySelector('[role=status]').textContent, cover.matches('.mine')]).to.eql(['Sorting', true]);
    expect((await window.axe.run(cover)).violations.map(({ id }) => id)).to.eql([]);
  });

  for (const [region, code] of [
    ['#region', 'not-found'],
    [document.body, 'bad-source'],
    [{ current: null }, 'bad-source'],
  ]) {
    it(`refuses ${String(region)} before the task runs`, async () => {
      const error = await page.rejection(withLoaderAsync(() => expect.fail('Ran'), { region }));
      expect([error.code, error.message.includes('is no region')]).to.eql([code, true]);
    });
  }

  it("warns of a popup's option", async () => {
    page.mount(content);
    await withLoaderAsync(() => 1, { region: 'region', placement: 'top' });
    expect(page.takeWarnings().join()).to.include('placement').and.include('is no popup');
  });
});
