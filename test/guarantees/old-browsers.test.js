// What goes wrong only where a newer feature is missing. Each test holds in every browser, and runs its fallback in
// those that lack the feature.
import { expect } from '@open-wc/testing';
import { toastAsync, withLoaderAsync } from '../../src/index.js';
import { press } from '../support/input.js';
import * as page from '../support/page.js';
import { laidOut, toast, useToasts } from '../support/toasts.js';

const { addStyle, afterTest, boxOf, mount, openPopup, until } = page;

/** Takes a property of the window away for one test. */
function hideGlobal(name) {
  const descriptor = Object.getOwnPropertyDescriptor(window, name);
  if (descriptor) afterTest(() => Object.defineProperty(window, name, descriptor));
  delete window[name];
}

describe('in an older browser', () => {
  useToasts();

  it('a modal shows and locks the page, though the computed style has no scrollbarGutter', async () => {
    const { getComputedStyle } = window;
    afterTest(() => Object.assign(window, { getComputedStyle }));
    const get = (style, name) => {
      if (name === 'scrollbarGutter') return undefined;
      return typeof style[name] === 'function' ? style[name].bind(style) : style[name];
    };
    window.getComputedStyle = (...args) => new Proxy(getComputedStyle(...args), { get });
    const { popup } = await openPopup();
    expect([page.isModal(popup), page.isLocked()]).to.eql([true, true]);
  });

  it('Escape is the reason, though there is no CloseWatcher and cancel comes after the key is up', async () => {
    hideGlobal('CloseWatcher');
    const { popup, answer } = await openPopup();
    const holdBack = (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    popup.shadowRoot.addEventListener('cancel', holdBack, { capture: true, once: true });
    await Promise.all([press('Escape'), page.next(window, 'keyup')]);
    await page.nextFrame();
    expect(popup.open).to.equal(true);
    page.panelOf(popup).dispatchEvent(new Event('cancel', { cancelable: true }));
    expect((await answer).reason).to.equal('escape');
  });

  for (const rules of ['', ':root:root { scrollbar-gutter: auto !important }']) {
    it(`a toast stays still when a modal locks a page that scrolls${rules && ', with no gutter'}`, async () => {
      addStyle(rules);
      mount('<div style="height:3000px"></div>');
      toastAsync('Saved', { timeout: 60_000 });
      await laidOut();
      const before = boxOf(toast('Saved')).x;
      await openPopup();
      await laidOut();
      expect(boxOf(toast('Saved')).x).to.equal(before);
    });
  }

  for (const height of [300, 30]) {
    it(`a loader over a region ${height} px high is centred if it fits, and else starts at the top`, async () => {
      const { region } = mount(`<section id="region" style="margin:100px;height:${height}px"></section>`);
      const options = { region, delay: 0, minDuration: 0, cancelable: true, message: 'Loading' };
      withLoaderAsync(new Promise((resolve) => afterTest(resolve)), options);
      const cover = () => document.querySelector('.popup-region');
      await until(() => cover() && boxOf(cover()).height === height);
      // A browser that does not know `safe` drops the whole declaration.
      if (getComputedStyle(cover()).justifyContent.includes('safe')) cover().style.justifyContent = 'normal';
      cover().scrollTop = 0;
      const boxes = [...cover().querySelectorAll('.popup-content,button')].map(boxOf);
      const above = Math.min(...boxes.map(({ top }) => top)) - boxOf(region).top;
      const below = boxOf(region).bottom - Math.max(...boxes.map(({ bottom }) => bottom));
      expect(above).to.be.closeTo(Math.max(below, 0), 4);
    });
  }

  it("text on a popup's color suits it, or else keeps the theme's colour", async () => {
    addStyle('body { color: rgb(1 2 3) }');
    const { popup } = await openPopup('<p>Words</p>', 'color="navy"');
    const canvas = document.createElement('canvas').getContext('2d');
    canvas.fillStyle = getComputedStyle(popup.querySelector('p')).color;
    canvas.fillRect(0, 0, 1, 1);
    const level = CSS.supports('color', 'lch(from red l c h)') ? 255 : 0;
    expect([...canvas.getImageData(0, 0, 1, 1).data]).to.eql([level, level, level, 255]);
  });
});
