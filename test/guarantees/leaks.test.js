import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../src/drag.js';
import { dismissAll, dismissToasts, menuAsync, showPopupAsync, toastAsync } from '../../src/index.js';
import { cdp, collectGarbage, supports } from '../support/input.js';
import * as page from '../support/page.js';

function spy(owner, method, note) {
  const original = owner[method];
  owner[method] = function (...args) {
    note(this, ...args);
    return original.apply(this, args);
  };
  page.afterTest(() => (owner[method] = original));
}

/** Counts the listeners on some targets, and the observers at work, that were added from now on. */
function watchSubscriptions(targets) {
  let listeners = [];
  const observers = new Set();
  const isCapturing = (options) => options === true || !!options?.capture;
  const drop = (target, type, listener, options) => {
    const entry = [target, type, listener, isCapturing(options)];
    listeners = listeners.filter((other) => other.some((part, index) => part !== entry[index]));
    return entry;
  };
  spy(EventTarget.prototype, 'addEventListener', (...call) => {
    const entry = drop(...call);
    if (targets.includes(entry[0]) && !call[3]?.once) listeners.push(entry);
  });
  spy(EventTarget.prototype, 'removeEventListener', drop);
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    spy(prototype, 'observe', (observer) => observers.add(observer));
    spy(prototype, 'disconnect', (observer) => observers.delete(observer));
  }
  return () => ({ listeners: listeners.map(([, type]) => type), observers: observers.size });
}

describe('what is left behind', () => {
  let anchor, popup, signal;
  beforeEach(() => {
    ({ anchor, popup } = page.mount('<p id="anchor">Here</p><app-popup id="popup" timeout="9999"><input></app-popup>'));
    ({ signal } = new AbortController());
  });

  async function showMany(count) {
    for (let index = 0; index < count; index++) {
      const answer = showPopupAsync(index % 2 ? popup : html`<button>OK</button>`, {
        signal,
        anchor: index % 3 ? anchor : null,
      });
      await (index % 50 ? Promise.resolve() : page.shown());
      page.current().dismiss();
      await answer;
    }
    await page.closeAll();
    await page.nextFrame();
  }

  it('by 1,000 showings is no node, listener, observer or style sheet', async function () {
    this.timeout(120_000);
    await showMany(2);
    const backdrop = page.partOf(page.host(), 'backdrop');
    const left = watchSubscriptions([window, document, visualViewport, signal, popup, page.panelOf(popup), backdrop]);
    const markup = document.documentElement.outerHTML;
    await page.open(popup, { anchor });
    expect(Math.min(left().listeners.length, left().observers)).to.be.above(0);
    await page.closeAll();
    await showMany(1000);
    expect([left(), document.adoptedStyleSheets.length]).to.eql([{ listeners: [], observers: 0 }, 0]);
    expect(document.documentElement.outerHTML).to.equal(markup);
  });

  const kinds = {
    'modeless popups': (options) => showPopupAsync(popup, { ...options, anchor, modeless: true }),
    menus: (options) => menuAsync(['A', { label: 'B', choices: ['C'] }], { ...options, anchor }),
    toasts: (options) => toastAsync('Saved', { ...options, buttons: ['Undo'], countdown: true }),
    drawers: (options) => showPopupAsync(popup, { ...options, drawer: true }),
    'sheets with snap points': (options) => showPopupAsync(popup, { ...options, sheet: true, snapPoints: '100 full' }),
    'tool panels': (options) => showPopupAsync(popup, { ...options, modeless: true, movable: true, resizable: true }),
  };
  for (const [kind, show] of Object.entries(kinds)) {
    it(`by 200 ${kind} is no node, listener or observer`, async function () {
      this.timeout(120_000);
      const showEach = async (count) => {
        for (let index = 0; index < count; index++) {
          const answer = show({ signal });
          if (index % 50 === 0) await page.nextFrame();
          document.querySelector('[state=open] [aria-haspopup]')?.click();
          dismissAll();
          dismissToasts();
          await answer;
        }
        await page.closeAll();
        await page.until(() => !document.querySelector('.popup-toasts'));
        await page.nextFrame();
        return [
          document.documentElement.outerHTML,
          document.adoptedStyleSheets.length,
          popup.shadowRoot.querySelectorAll('*').length,
        ];
      };
      page.afterTest(() => (document.adoptedStyleSheets = []));
      const before = await showEach(2);
      const left = watchSubscriptions([window, document, visualViewport, signal, popup, anchor]);
      expect(await showEach(200)).to.eql(before);
      expect(left()).to.eql({ listeners: [], observers: 0 });
    });
  }

  it('by 1,000 closed popups is no global listener or observer', async () => {
    const left = watchSubscriptions([window, document, visualViewport]);
    page.mount('<app-popup anchor="anchor" timeout="5">Hi</app-popup>'.repeat(1000));
    await page.nextFrame();
    expect(left()).to.eql({ listeners: [], observers: 0 });
  });

  page.itIf(
    supports.cdp,
    'only Chromium counts them',
    "is nothing by the browser's own count either",
    async function () {
      this.timeout(120_000);
      const count = async () => {
        await showMany(200);
        await collectGarbage();
        await collectGarbage();
        return cdp('Memory.getDOMCounters');
      };
      const [before, after] = [await count(), await count()];
      expect(after.nodes).to.be.at.most(before.nodes);
      expect(after.jsEventListeners).to.be.at.most(before.jsEventListeners);
    },
  );

  page.itIf(
    supports.gc,
    'the driver cannot collect garbage',
    'does not hold on to contents, results or options',
    async () => {
      const refs = [];
      const track = (value) => refs.push(new WeakRef(value)) && value;
      const show = async (source) => {
        const answer = showPopupAsync(source, { signal, beforeDismiss: track(() => true) });
        (await page.shown()).dismiss(track({}));
        await answer;
        await page.closeAll();
      };
      await show(track(document.createElement('p')));
      await show(popup);
      // The browser itself remembers the last dialog for a while.
      await showMany(1);
      await collectGarbage();
      await collectGarbage();
      expect(refs.map((ref) => !!ref.deref())).to.eql([false, false, false, false, false]);
    },
  );
});
