import { expect } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import {
  cdp,
  drag,
  mouseDown,
  mouseMove,
  mouseUp,
  press,
  supports,
  touchEnd,
  touchMove,
  touchStart,
} from '../../support/input.js';
import * as page from '../../support/page.js';

const { boxOf, itIf, openPopup, partOf, until } = page;
const content = '<h2 slot="header" id="title">Filters</h2><p style="height:100px">Words</p>';
const long = '<div id="rows" style="height:2000px">Rows</div>';
const edgesOf = (popup) => ['left', 'top', 'right', 'bottom'].map((edge) => Math.round(boxOf(popup)[edge]));
const itTouches = (title, test) => itIf(supports.touch, 'the driver has no touch', title, test);

describe('a drawer', () => {
  for (const [attributes, edges] of [
    ['drawer', [416, 0, 800, 600]],
    ['drawer dir="rtl"', [0, 0, 384, 600]],
    ['drawer="start" size="300"', [0, 0, 300, 600]],
    ['drawer="RIGHT" dir="rtl" size="50%"', [400, 0, 800, 600]],
    ['drawer="left" size="2000"', [0, 0, 752, 600]],
    ['drawer="left" size="full"', [0, 0, 800, 600]],
    ['drawer="top" size="200"', [0, 0, 800, 200]],
    ['drawer="bottom" size="320 250"', [0, 350, 800, 600]],
    ['drawer modeless size="300"', [500, 0, 800, 600]],
  ]) {
    it(`with ${attributes} is flush with its edge`, async () => {
      const { popup } = await openPopup(content, attributes);
      expect([edgesOf(popup), page.isLocked()]).to.eql([edges, !popup.modeless]);
    });
  }

  it('slides in from its edge, and has no axe finding', async () => {
    page.animate('100ms');
    const { popup } = page.mount(`<app-popup id="popup" drawer="left">${content}</app-popup>`);
    const opened = page.open(popup);
    expect(boxOf(popup).right).to.be.closeTo(0, 2);
    await opened;
    expect(boxOf(popup).left).to.equal(0);
    await expectAccessible(popup);
  });

  it('gives way to sheet where that applies, and comes back', async () => {
    const { popup } = await openPopup(content, 'drawer sheet="600"');
    await page.resizeTo(360, 640);
    await until(() => boxOf(popup).top > 300 && boxOf(popup).width === 360);
    await page.resizeTo(640, 360);
    await until(() => edgesOf(popup).join() === '256,0,640,360');
    await press('Escape');
    expect(popup.open).to.equal(false);
  });

  for (const [edge, to] of Object.entries({ left: { x: 2 }, right: { x: 797 }, top: { y: 2 }, bottom: { y: 597 } })) {
    it(`at the ${edge} is dismissed by a mouse that pulls its handle there`, async () => {
      const { popup, answer } = await openPopup(content, `drawer="${edge}"`);
      const { x, y, width, height } = boxOf(partOf(popup, 'handle'));
      const from = { x: x + width / 2, y: y + height / 2 };
      await drag(from, { ...from, ...to });
      expect((await answer).reason).to.equal('swipe');
    });
  }

  it('stays under the pointer, fades the backdrop, resists past its end, and springs back from a veto', async () => {
    const { popup, title } = await openPopup(content, 'drawer size="400"', { beforeDismiss: () => false });
    const opacity = () => Number(getComputedStyle(partOf(page.host(), 'backdrop')).opacity);
    const y = boxOf(title).top + 5;
    await mouseMove({ x: 450, y });
    await mouseDown();
    await mouseMove({ x: 250, y });
    expect(boxOf(popup).left).to.be.within(360, 390);
    await mouseMove({ x: 750, y });
    expect([boxOf(popup).left, opacity()]).to.eql([700, 0.25]);
    await mouseUp();
    expect([popup.state, boxOf(popup).left, opacity()]).to.eql(['open', 400, 1]);
  });

  itTouches(
    'is swiped sideways over scrolled content, but not from data-popup-no-drag, nor along the other axis',
    async () => {
      const { popup, rows, answer } = await openPopup(long, 'drawer="left"');
      const swipe = async (...points) => {
        await touchStart({ x: 300, y: 300 });
        for (const point of points) await touchMove(point);
        await touchEnd();
      };
      partOf(popup, 'body').scrollTop = 300;
      await swipe({ x: 280, y: 240 }, { x: 20, y: 240 });
      rows.toggleAttribute('data-popup-no-drag');
      await swipe({ x: 200, y: 300 }, { x: 20, y: 300 });
      expect([popup.state, boxOf(popup).left]).to.eql(['open', 0]);
      rows.toggleAttribute('data-popup-no-drag');
      await swipe({ x: 200, y: 340 }, { x: 20, y: 380 });
      expect((await answer).reason).to.equal('swipe');
    },
  );

  itIf(supports.cdp, 'only this driver can cancel a touch', 'springs back from a cancelled touch', async () => {
    const { popup } = await openPopup(content, 'drawer');
    await cdp('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 450, y: 300 }] });
    await cdp('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 750, y: 300 }] });
    await until(() => boxOf(popup).left === 716);
    await cdp('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    await until(() => boxOf(popup).left === 416);
    expect(popup.state).to.equal('open');
  });

  itIf(supports.cdp, 'only this driver can say when a touch happened', "leaves at a flick's own speed", async () => {
    const { popup } = await openPopup(content, 'drawer size="400"');
    page.animate('10s');
    const time = Date.now() / 1000;
    const exit = page.next(popup, 'dismissed').then(() => page.panelOf(popup).getAnimations()[0].effect.getTiming());
    for (const [type, x, ms] of [
      ['touchStart', 450, 0],
      ['touchMove', 500, 25],
      ['touchMove', 550, 50],
      ['touchEnd', 0, 51],
    ]) {
      await cdp('Input.dispatchTouchEvent', {
        type,
        touchPoints: x ? [{ x, y: 300 }] : [],
        timestamp: time + ms / 1000,
      });
    }
    // 300 px to go at 2 px per ms, by an easing that starts three times as fast as its mean.
    expect((await exit).duration).to.be.closeTo(450, 20);
    page.addStyle(':root:root:root { --popup-duration: 0s }');
    for (const fade of partOf(page.host(), 'backdrop').getAnimations()) fade.finish();
  });

  itIf(
    supports.touchScroll,
    "the driver's touches do not scroll",
    'takes over from content that has come to its top',
    async () => {
      const { popup } = await openPopup(long, 'drawer="bottom"');
      const body = partOf(popup, 'body');
      body.scrollTop = 60;
      await touchStart({ x: 400, y: 150 });
      await touchMove({ x: 400, y: 190 });
      expect([body.scrollTop < 60, boxOf(popup).top]).to.eql([true, 48]);
      for (const y of [260, 270, 280, 400, 420]) await touchMove({ x: 400, y });
      await until(() => boxOf(popup).top > 60);
      expect(body.scrollTop).to.equal(0);
      await touchEnd();
    },
  );
});

describe('without the drag entry point', () => {
  it('a popup shows as usual, and one warning names the import', async () => {
    const { popup } = await openPopup(content, 'sheet snap-points="120 full" movable');
    expect(boxOf(popup).height).to.be.within(150, 300);
    popup.dismiss();
    await page.open(popup);
    expect(page.takeWarnings()).to.eql([
      `awaitable-popup: <app-popup id="popup"> shows without snap-points and movable. Add import 'awaitable-popup/drag'.`,
    ]);
  });
});
