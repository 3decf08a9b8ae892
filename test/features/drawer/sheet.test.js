import { expect } from '@open-wc/testing';
import { dismissToasts, toastAsync } from '../../../src/index.js';
import { expectAccessible } from '../../support/axe.js';
import { isEngineUpTo } from '../../support/engine-version.js';
import {
  cdp,
  drag,
  mouseDown,
  mouseMove,
  mouseUp,
  supports,
  touchEnd,
  touchMove,
  touchStart,
  type,
} from '../../support/input.js';
import * as page from '../../support/page.js';

const { boxOf, itIf, openPopup, partOf, resizeTo, until } = page;
const content = '<p id="text" style="height:300px;margin:0">Words</p>';
const long = '<p id="text" style="height:2000px">Long</p>';

async function swipe(from, ...distances) {
  await touchStart(from);
  for (const distance of distances) await touchMove({ x: from.x, y: from.y + distance });
  await touchEnd();
}

describe('a sheet', () => {
  it('is a popover on a tablet and a sheet on a phone, and changes over with its state', async () => {
    const { popup, opener, field } = await openPopup(
      '<input id="field" aria-label="Note">',
      'sheet="600" anchor="opener" size="280 200" arrow',
    );
    const look = () => [
      page.isSeen(partOf(popup, 'arrow')),
      boxOf(partOf(popup, 'handle')).height > 0,
      boxOf(popup).width,
    ];
    await type('a');
    expect(look()).to.eql([true, false, 280]);
    await resizeTo(360, 640);
    await until(() => boxOf(popup).width === 360);
    expect([...look(), boxOf(popup).height < 120]).to.eql([false, true, 360, true]);
    expect(boxOf(popup).bottom).to.be.closeTo(640, 1);
    await expectAccessible(popup);
    await resizeTo(640, 360);
    await until(() => boxOf(popup).width === 280);
    await type('b');
    expect([field.value, boxOf(popup).top > boxOf(opener).bottom]).to.eql(['ab', true]);
  });

  it('follows its content, up to near the top of the screen', async () => {
    const { popup, text } = await openPopup(content, 'sheet');
    text.style.height = '2000px';
    await until(() => boxOf(popup).top === 48);
    expect([boxOf(popup).bottom, boxOf(popup).width]).to.eql([600, 640]);
  });

  it('slides in from below', async () => {
    page.animate('300ms');
    const { popup } = page.mount(`<app-popup id="popup" sheet>${content}</app-popup>`);
    const opened = page.open(popup);
    expect(boxOf(popup).top).to.be.closeTo(600, 2);
    await opened;
    expect(boxOf(popup).bottom).to.be.closeTo(600, 1);
  });

  const hasSafeAreas = supports.cdp && !isEngineUpTo('chromium', 119);
  itIf(hasSafeAreas, 'the driver has no safe areas', 'keeps its footer out of the safe area', async () => {
    page.afterTest(() => cdp('Emulation.setSafeAreaInsetsOverride', { insets: {} }));
    await cdp('Emulation.setSafeAreaInsetsOverride', { insets: { bottom: 34 } });
    const { popup } = await openPopup(`${content}<button slot="footer">OK</button>`, 'sheet');
    expect(boxOf(partOf(popup, 'footer')).bottom).to.be.closeTo(566, 1);
  });

  it('keeps the focused field and the footer in sight when the viewport shrinks, as for a keyboard', async () => {
    const { popup, field, ok } = await openPopup(
      `${content}<input id="field" autofocus><button id="ok" slot="footer">OK</button>`,
      'sheet',
    );
    await resizeTo(800, 280);
    await until(() => boxOf(ok).bottom < 280 && boxOf(field).bottom <= boxOf(partOf(popup, 'body')).bottom + 1);
    expect(boxOf(field).top).to.be.above(boxOf(popup).top);
  });

  it('is dismissed by a mouse that pulls its handle far, but not by one that selects text', async () => {
    const { popup, text, answer } = await openPopup(content, 'sheet');
    await drag({ x: 400, y: boxOf(text).top + 20 }, { x: 400, y: 590 });
    expect(popup.state).to.equal('open');
    getSelection().removeAllRanges();
    await drag(partOf(popup, 'handle'), { x: 400, y: 590 });
    expect((await answer).reason).to.equal('swipe');
  });
});

describe('a swipe', () => {
  const itTouches = (title, test) => itIf(supports.touch, 'the driver has no touch', title, test);
  const start = { x: 400, y: 320 };

  itTouches('takes the sheet along, and dismisses by distance', async () => {
    const { popup, answer } = await openPopup(content, 'sheet');
    await touchStart(start);
    await touchMove({ x: 400, y: 520 });
    expect(boxOf(popup).bottom).to.be.closeTo(800, 1);
    await touchEnd();
    expect(await answer).to.eql({ result: undefined, isLightDismissed: true, reason: 'swipe' });
  });

  itIf(
    supports.cdp,
    'only this driver can say when a touch happened',
    'dismisses by speed, and not when as short but slow',
    async () => {
      const { popup } = await openPopup(content, 'sheet');
      for (const [step, isOpen] of [
        [0.3, true],
        [0.01, false],
      ]) {
        const time = Date.now() / 1000;
        const touches = [['touchStart', 0], ['touchMove', 30], ['touchMove', 60], ['touchEnd']];
        for (const [index, [type, distance]] of touches.entries()) {
          const touchPoints = type === 'touchEnd' ? [] : [{ x: 400, y: 320 + distance }];
          await cdp('Input.dispatchTouchEvent', { type, touchPoints, timestamp: time + Math.min(index, 2.01) * step });
        }
        await page.nextFrame();
        expect(popup.open).to.equal(isOpen);
      }
    },
  );

  itTouches('is left to content that takes drags itself, such as a map', async () => {
    const { popup } = await openPopup(`<div style="touch-action:none">${content}</div>`, 'sheet');
    await swipe(start, 100, 250);
    expect(popup.state).to.equal('open');
  });

  for (const [why, attributes, options] of [
    ['vetoed', '', { beforeDismiss: () => false }],
    ['not allowed', 'light-dismiss="escape"'],
  ]) {
    itTouches(`leaves the sheet in its place when ${why}`, async () => {
      const { popup } = await openPopup(content, `sheet ${attributes}`, options);
      await swipe(start, 100, 250);
      expect([popup.state, Math.round(boxOf(popup).bottom)]).to.eql(['open', 600]);
    });
  }

  itIf(
    supports.touchScroll,
    "the driver's touches do not scroll",
    'scrolls content that can scroll, either way',
    async () => {
      const { popup } = await openPopup(long, 'sheet');
      const body = partOf(popup, 'body');
      await swipe({ x: 400, y: 550 }, -100, -450);
      const scrolled = body.scrollTop;
      await swipe({ x: 400, y: 200 }, 100, 300);
      expect([popup.state, scrolled > 300, body.scrollTop < scrolled]).to.eql(['open', true, true]);
    },
  );
});

describe('a swipe that is not meant to dismiss', () => {
  itIf(
    supports.touchScroll,
    'the driver cannot scroll by touch',
    'scrolls a chat list that starts at its bottom',
    async () => {
      const chat = `<div id="chat" style="display:flex;flex-direction:column-reverse;height:300px;overflow:auto">
      <p style="flex:none;height:2000px">Messages</p></div>`;
      const { popup, chat: list } = await openPopup(chat, 'sheet');
      await swipe({ x: 400, y: 320 }, 30, 100, 250);
      expect([popup.open, list.scrollTop < -100]).to.eql([true, true]);
    },
  );

  const kinds = {
    drawer: async () =>
      partOf((await openPopup('<p style="height:70px;margin:0">Hi</p>', 'drawer="top"')).popup, 'handle'),
    toast: async () => {
      toastAsync('Saved', { placement: 'top', icon: 'info', timeout: 0 });
      page.afterTest(dismissToasts);
      await page.nextFrame();
      return document.querySelector('.popup-toast-icon');
    },
  };
  for (const [kind, findGrip] of Object.entries(kinds)) {
    it(`leaves a ${kind} that is brought most of the way back`, async () => {
      const { x, y, width, height } = boxOf(await findGrip());
      const at = (distance) => ({
        x: x + width / 2 + (kind === 'toast' ? distance : 0),
        y: y + height / 2 - (kind === 'toast' ? 0 : distance * 0.9),
      });
      await mouseMove(at(0));
      await mouseDown();
      for (const distance of [20, 120, 55]) await mouseMove(at(distance));
      // The pointer rests, so that only where it is, and not its speed, decides.
      const restedAt = performance.now() + 120;
      await until(() => performance.now() > restedAt);
      await mouseUp();
      expect(document.querySelectorAll('app-popup[state=open], .popup-toast:not([inert])').length).to.equal(1);
    });
  }
});
