// Rules that hold for every kind of popup, each tested on all of them.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { reactive } from 'vue/dist/vue.runtime.esm-browser.prod.js';
import * as popups from '../../src/index.js';
import { click, doubleClick, press } from '../support/input.js';
import * as page from '../support/page.js';
import { useToasts } from '../support/toasts.js';

const { PopupController, askAsync, menuAsync, showPopupAsync, toastAsync, withLoaderAsync } = popups;
const { expectFocus, mount, next, nextFrame, until } = page;

const content = ({ dismiss }) => html`<button class="yes" @click=${() => dismiss('Yes')}>Yes</button>`;
const resultOf = async (outcome) => (await outcome).result;
const never = new Promise(() => {});

/** Each shows a control that says "Yes", and resolves with "Yes" when that is pressed. */
const kinds = {
  modal: (options) => resultOf(showPopupAsync(content, options)),
  modeless: (options) => resultOf(showPopupAsync(content, { modeless: true, anchor: 'opener', ...options })),
  sheet: (options) => resultOf(showPopupAsync(content, { sheet: true, ...options })),
  question: (options) => askAsync('Sure?', ['Yes'], options),
  menu: (options) => menuAsync(['Yes'], options),
  toast: (options) => resultOf(toastAsync('Saved', { buttons: ['Yes'], ...options })),
  loader: (options) =>
    withLoaderAsync(never, { delay: 0, cancelable: true, negative: 'Yes', ...options }).catch(() => 'Yes'),
};

/** Waits until the control is in its place, and returns it. */
async function findYes(root = document) {
  const controls = () => [...root.querySelectorAll('button,[role=menuitem]')];
  const find = () => controls().find((each) => each.textContent.trim() === 'Yes' && each.getClientRects().length);
  await until(find);
  await nextFrame();
  await nextFrame();
  return find();
}

/** Shows a popup from a real click on `opener`. The promise of its answer is in the result. */
async function showFrom(opener, show) {
  let answer;
  opener.addEventListener('click', () => (answer = show()), { once: true });
  await click(opener);
  return { answer };
}

async function enterFullscreen(element, button) {
  const entered = next(document, 'fullscreenchange');
  button.addEventListener('click', () => element.requestFullscreen(), { once: true });
  await click(button);
  await entered;
  await until(() => Math.abs(element.getBoundingClientRect().width - innerWidth) < 1);
  page.afterTest(async () => {
    if (document.fullscreenElement) await document.exitFullscreen();
    await until(() => innerWidth === 800);
  });
}

describe('every kind of popup', () => {
  useToasts();

  for (const [kind, show] of Object.entries(kinds)) {
    describe(kind, () => {
      page.itInFullscreen('can be answered over a fullscreen element', async () => {
        const { player, button } = mount('<div id="player"><button id="button">More</button></div>');
        await enterFullscreen(player, button);
        const { answer } = await showFrom(button, show);
        await click(await findYes());
        expect([await answer, document.fullscreenElement === player]).to.eql(['Yes', true]);
      });

      it('is above the page when an SVG shape opens it', async () => {
        const { shape } = mount(`<div style="position:fixed;inset:0;z-index:9;background:white">
          <svg><rect id="shape" width="80" height="40" /></svg></div>`);
        const { answer } = await showFrom(shape, show);
        await click(await findYes());
        expect(await answer).to.equal('Yes');
      });

      it('takes a controller that is in a proxy', async () => {
        for (const controller of [reactive(new PopupController()), new Proxy(new PopupController(), {})]) {
          const answer = show({ controller });
          await findYes();
          controller.update({ className: 'updated' });
          expect(document.querySelectorAll('.updated').length).to.equal(1);
          controller.dismiss('Answered');
          expect(await answer).to.equal('Answered');
          await until(() => !document.querySelector('.updated'));
        }
      });

      it('keeps the second click of a double-click from what is under it', async () => {
        const { under } = mount('<button id="under" style="position:fixed;inset:0;width:100%;height:100%">Go</button>');
        let clicks = 0;
        under.addEventListener('click', () => clicks++);
        const answer = show();
        await doubleClick(await findYes());
        expect([await answer, clicks]).to.eql(['Yes', 0]);
      });

      if (kind === 'toast') return; // A toast never takes focus.

      it('returns focus to a button in a frame', async () => {
        const { frame } = mount('<iframe id="frame" srcdoc="<input><button>More</button>"></iframe>');
        await next(frame, 'load');
        const button = frame.contentDocument.querySelector('button');
        const { answer } = await showFrom(button, show);
        await findYes();
        await press('Escape');
        await answer;
        expectFocus(frame);
        expect(frame.contentDocument.activeElement === button).to.equal(true);
      });

      it('leaves focus to the next page when a router has replaced the one that opened it', async () => {
        const { main, button } = mount('<main id="main"><button id="button">More</button></main>');
        const { answer } = await showFrom(button, show);
        const yes = await findYes();
        const { href } = location;
        page.afterTest(() => history.replaceState(null, '', href));
        history.replaceState(null, '', '#/next');
        main.innerHTML = '<button>Delete</button>';
        await click(yes);
        await answer;
        expect(main.contains(document.activeElement)).to.equal(false);
      });
    });
  }

  for (const kind of ['modeless', 'menu']) {
    it(`${kind} leaves the page's own popover open, as a nested popover does`, async () => {
      const { own, button } = mount('<div id="own" popover><button id="button">More</button></div>');
      own.showPopover();
      const { answer } = await showFrom(button, kinds[kind]);
      await click(await findYes());
      expect([await answer, own.matches(':popover-open')]).to.eql(['Yes', true]);
      expectFocus(button);
    });

    page.itInFullscreen(`${kind} can be answered over a fullscreen element that renders no children`, async () => {
      const { canvas, button } = mount('<button id="button">Play</button><canvas id="canvas"></canvas>');
      await enterFullscreen(canvas, button);
      const { answer } = await showFrom(canvas, kinds[kind]);
      await click(await findYes());
      expect(await answer).to.equal('Yes');
    });
  }

  page.itInFullscreen('a toast stays usable as an element becomes fullscreen, and as it stops', async () => {
    const { player, button } = mount('<div id="player"><button id="button">Play</button></div>');
    const first = kinds.toast();
    await enterFullscreen(player, button);
    await click(await findYes());
    expect(await first).to.equal('Yes');
    await until(() => !document.querySelector('.popup-toast'));
    const second = kinds.toast();
    await document.exitFullscreen();
    await until(() => innerWidth === 800);
    player.hidden = true;
    await click(await findYes());
    expect(await second).to.equal('Yes');
  });
});
