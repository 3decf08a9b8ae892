// On a large page, whatever restyles every element waits until the browser has painted.
import { expect } from '@open-wc/testing';
import { confirmAsync, resetPopups, showPopupAsync } from '../../src/index.js';
import { cdp, click, press, supports, wheel } from '../support/input.js';
import * as page from '../support/page.js';

const { isLocked, isPageUsable, mount, next, nextFrame, openPopup, until } = page;

describe('the scroll lock on a large page', () => {
  beforeEach(() => {
    page.enlarge();
    mount('<div style="height: 3000px"></div>');
  });

  it('outlasts the answer by a frame, in which code can scroll, measure and focus', async () => {
    const { box } = mount('<div id="box">Box</div>');
    const { width } = box.getBoundingClientRect();
    const { popup, answer } = await openPopup();
    popup.dismiss();
    await answer;
    scrollTo(0, 500);
    expect([isLocked(), isPageUsable(), scrollY, box.getBoundingClientRect().width]).to.eql([true, true, 500, width]);
    await nextFrame();
    expect([isLocked(), scrollY, box.getBoundingClientRect().width]).to.eql([false, 500, width]);
    await wheel({ x: 100, y: 100 }, 200);
    await until(() => scrollY > 500);
  });

  it('stays for a popup that is shown right after the answer', async () => {
    const { popup, answer } = await openPopup();
    popup.dismiss();
    await answer;
    confirmAsync('Next?');
    await page.shown();
    await nextFrame();
    expect(isLocked()).to.equal(true);
    await press('Escape');
  });

  it('is released after a modal popup that never painted, and at once by resetPopups', async () => {
    const { popup } = await openPopup();
    popup.dismiss();
    popup.showAsync();
    popup.dismiss();
    await nextFrame();
    expect(isLocked()).to.equal(false);
    await page.open(popup);
    resetPopups();
    expect(isLocked()).to.equal(false);
  });
});

describe('one modal showing', () => {
  async function readCounts() {
    const { metrics } = await cdp('Performance.getMetrics');
    const count = (wanted) => metrics.find(({ name }) => name === wanted).value;
    return { restyles: count('RecalcStyleCount'), layouts: count('LayoutCount') };
  }

  page.itIf(
    supports.cdp,
    'only Chromium counts them',
    'stays within its style recalculations and layouts',
    async () => {
      const { popup } = mount(
        '<app-popup id="popup"><h2 slot="header">Hi</h2>Words<button slot="footer">OK</button></app-popup>',
      );
      const showOnce = async () => {
        await Promise.all([next(popup, 'opened'), void showPopupAsync(popup)]);
        await nextFrame();
        await Promise.all([next(popup, 'closed'), popup.dismiss()]);
        await nextFrame();
      };
      await cdp('Performance.enable');
      await click(page.backdropPoint);
      await showOnce();
      // The browser adds some of its own now and then, as when it looks at what is under the pointer.
      const costs = [];
      for (let round = 0; round < 3; round++) {
        const before = await readCounts();
        await showOnce();
        const after = await readCounts();
        costs.push({ restyles: after.restyles - before.restyles, layouts: after.layouts - before.layouts });
      }
      const least = (name) => Math.min(...costs.map((cost) => cost[name]));
      // It takes 18 and 4 in Chromium 156, and 20 and 5 in Chromium 143.
      expect(least('restyles')).to.be.within(1, 21);
      expect(least('layouts')).to.be.within(1, 5);
    },
  );
});
