import { expect } from '@open-wc/testing';
import { showPopupAsync } from '../../src/index.js';
import { isEngineUpTo } from '../support/engine-version.js';
import { engine, press, wheel } from '../support/input.js';
import * as page from '../support/page.js';

const { addStyle, boxOf, closeAll, isLocked, mount, openPopup } = page;

const hasGutter = CSS.supports('scrollbar-gutter', 'stable');
/** Chromium 119 lets a fixed element spread into the gutter. */
const gutterHoldsFixed = hasGutter && !isEngineUpTo('chromium', 119);

const longPage = () =>
  mount(`<div style="height:3000px"><p id="sticky" style="position:sticky;top:0;margin:0">Sticky</p>
    <p id="flow" style="margin:600px auto;width:50%">Centred</p></div>
    <p id="fixed" style="position:fixed;right:0;top:0">Fixed</p>`);

describe('the scroll lock', () => {
  const pages = [
    '',
    'html { overflow-y: scroll }',
    'html { overflow: auto !important }',
    'body { overflow-y: scroll }',
    'html, body { height: 100% } body { overflow-x: hidden }',
    'html, body { overflow-x: hidden }',
    'html { overflow-x: clip }',
    'html { scrollbar-gutter: stable both-edges }',
    'html { scroll-behavior: smooth; direction: rtl }',
    'html { height: 100% } body { display: flex; flex-direction: column; padding-right: 30px; margin: 0 }',
    'html { scrollbar-width: thin }',
    'html::-webkit-scrollbar { width: 30px }',
    'body { width: 2000px }',
  ];
  for (const rules of pages) {
    it(`holds, and moves nothing, under "${rules}"`, async () => {
      addStyle(rules);
      const { sticky, flow, fixed, popup } = { ...longPage(), ...mount('<app-popup id="popup">Hi</app-popup>') };
      scrollTo({ top: 400, behavior: 'instant' });
      await page.nextFrame();
      const attributes = () =>
        [document.documentElement, document.body].map((element) => element.cloneNode().outerHTML);
      // WebKit's gutter ignores a styled scrollbar's width, and the padding that makes up for it cannot hold what is fixed.
      const holdsFixed = gutterHoldsFixed && !(engine === 'webkit' && rules.includes('::-webkit'));
      const held = holdsFixed ? [sticky, flow, fixed] : [sticky, flow];
      const layout = () => JSON.stringify([scrollY, held.map(boxOf), attributes()]);
      const before = layout();
      expect([scrollY, innerWidth > document.documentElement.clientWidth]).to.eql([400, true]);

      await page.open(popup);
      await wheel(page.backdropPoint, 300);
      await press('PageDown');
      expect(layout()).to.equal(before);
      await closeAll();
      expect(layout()).to.equal(before);
    });
  }

  it('lets the page scroll again afterwards', async () => {
    const { popup } = await openPopup();
    longPage();
    popup.remove();
    await closeAll();
    await wheel(page.backdropPoint, 300);
    await page.until(() => scrollY > 0);
    expect(isLocked()).to.equal(false);
  });

  page.itIf(hasGutter, 'with no gutter the viewport widens', 'does not move the popup when it takes hold', async () => {
    addStyle('body { max-width: 400px; margin: auto; border: 1px solid }');
    longPage();
    const { popup } = mount('<app-popup id="popup" placement="right">Hi</app-popup>');
    const opened = page.open(popup);
    const { left } = boxOf(popup);
    await opened;
    await page.nextFrame();
    popup.requestUpdate();
    await page.nextFrame();
    expect(boxOf(popup).left).to.equal(left);
  });

  it('holds for a popup that is raised while the last one is letting go', async () => {
    longPage();
    const { next } = mount('<app-popup id="next">Next</app-popup>');
    const opened = page.next(next, 'opened');
    void showPopupAsync(({ signal }) => signal.addEventListener('abort', () => void next.showAsync()));
    (await page.shown()).dismiss();
    expect([next.state, isLocked()]).to.eql(['open', true]);
    await opened;
    await closeAll();
    expect(isLocked()).to.equal(false);
  });

  it("leaves another library's lock alone, whichever comes and goes first", async () => {
    const { style } = document.body;
    page.afterTest(() => document.body.removeAttribute('style'));
    style.overflow = 'hidden';
    await openPopup();
    await closeAll();
    expect(isLocked()).to.equal(true);

    await openPopup();
    style.overflow = '';
    expect(isLocked()).to.equal(true);
    const saved = style.overflow;
    style.overflow = 'hidden';
    await closeAll();
    style.overflow = saved;
    expect(isLocked()).to.equal(false);
  });
});
