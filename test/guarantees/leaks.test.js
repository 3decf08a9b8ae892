import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../src/drag.js';
import { dismissAll, dismissToasts, menuAsync, showPopupAsync, toastAsync } from '../../src/index.js';
import { cdp, collectGarbage, supports } from '../support/input.js';
import { item, menus } from '../support/menus.js';
import * as page from '../support/page.js';
import { counted, toasts } from '../support/toasts.js';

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

/** Resolves with the next popup that fires `opened`. A modal popup does so only after it has turned modal. */
function nextOpened() {
  return new Promise((resolve) => {
    document.addEventListener('opened', ({ target }) => resolve(target), { capture: true, once: true });
  });
}

/**
 * On a touch screen, a popup that focuses a text field turns modal at once, and elsewhere only after its first frame.
 * Most showings here take the first way, because waiting for 1,000 frames is slow.
 */
function setTouchScreen(isTouchScreen) {
  Object.defineProperty(navigator, 'maxTouchPoints', { value: isTouchScreen ? 1 : 0, configurable: true });
}

/** One in this many showings waits for its first frame. */
const frameInterval = 25;

function expectModal(popup) {
  expect({ isModal: page.isModal(popup), isLocked: page.isLocked() }).to.eql({ isModal: true, isLocked: true });
}

describe('what is left behind', () => {
  let anchor, popup, signal, waitsForFrame;
  beforeEach(() => {
    ({ anchor, popup } = page.mount('<p id="anchor">Here</p><app-popup id="popup" timeout="9999"><input></app-popup>'));
    ({ signal } = new AbortController());
    page.afterTest(() => delete navigator.maxTouchPoints);
  });

  function choosePace(index) {
    waitsForFrame = index % frameInterval === 0;
    setTouchScreen(!waitsForFrame);
  }

  /** Shows popups one after another, and dismisses each once it has turned modal. */
  async function showMany(count) {
    for (let index = 0; index < count; index++) {
      choosePace(index);
      const opened = nextOpened();
      const answer = showPopupAsync(index % 2 ? popup : html`<input /><button>OK</button>`, {
        signal,
        anchor: index % 3 ? anchor : null,
      });
      expectModal(await opened);
      page.current().dismiss();
      await answer;
    }
    await page.closeAll();
    await page.nextFrame();
  }

  it('by 1,000 modal showings is no node, listener, observer or style sheet', async function () {
    this.timeout(120_000);
    await showMany(2);
    const backdrop = page.partOf(page.host(), 'backdrop');
    const left = watchSubscriptions([window, document, visualViewport, signal, popup, page.panelOf(popup), backdrop]);
    const markup = document.documentElement.outerHTML;
    await page.open(popup, { anchor });
    expect(Math.min(left().listeners.length, left().observers)).to.be.above(0);
    await page.closeAll();
    await showMany(1000);
    expect([left(), page.temporarySheets().length]).to.eql([{ listeners: [], observers: 0 }, 0]);
    expect(document.documentElement.outerHTML).to.equal(markup);
  });

  /** Shows the popup, waits for `opened`, checks that it shows in the expected way, and dismisses it. */
  async function showOnce(options, check) {
    const { answer } = await page.open(popup, { ...options, signal });
    if (waitsForFrame) await page.nextFrame();
    check(page.panelOf(popup));
    popup.dismiss();
    await answer;
  }

  function expectModeless(panel) {
    expect([popup.state, panel.matches(':popover-open'), page.isLocked()]).to.eql(['open', true, false]);
  }

  /** Each `show` takes `atOnce` showings, or one, to the state that is under test, and then ends them. */
  const kinds = {
    'popups that end before they turn modal': {
      async show() {
        setTouchScreen(false);
        const answer = showPopupAsync(popup, { signal, anchor });
        await Promise.resolve();
        expect([popup.state, page.isModal(popup)]).to.eql(['open', false]);
        popup.dismiss();
        await answer;
      },
    },
    'modeless popups': { show: () => showOnce({ anchor, modeless: true }, expectModeless) },
    'menus with a submenu open': {
      async show() {
        const opened = nextOpened();
        const answer = menuAsync(['A', { label: 'B', choices: ['C'] }], { signal, anchor });
        await opened;
        const submenuOpened = nextOpened();
        item('B').click();
        await submenuOpened;
        if (waitsForFrame) await page.nextFrame();
        expect(menus().length).to.equal(2);
        dismissAll();
        await answer;
      },
    },
    toasts: {
      // A toast is announced after a delay, so ten of them wait for that together.
      atOnce: 10,
      async show() {
        const places = ['top-start', 'top', 'top-end', 'bottom-start', 'bottom-end'];
        const answers = [...places, ...places].map((placement) =>
          toastAsync('Saved', { signal, placement, buttons: ['Undo'], ...counted }),
        );
        const isAnnounced = (toast) => toast.querySelector('[role=status]').textContent.includes('Saved');
        await page.until(() => toasts().filter(isAnnounced).length === answers.length);
        dismissToasts();
        await Promise.all(answers);
      },
    },
    drawers: {
      show: () =>
        showOnce({ drawer: true }, (panel) => {
          expectModal(popup);
          expect(panel.dataset.presentation).to.equal('drawer');
        }),
    },
    'sheets with snap points': {
      show: () =>
        showOnce({ sheet: true, snapPoints: '100 full' }, (panel) => {
          expectModal(popup);
          expect([panel.dataset.presentation, innerHeight - page.boxOf(popup).top]).to.eql(['sheet', 100]);
        }),
    },
    'tool panels': {
      show: () =>
        showOnce({ modeless: true, movable: true, resizable: true }, (panel) => {
          expectModeless(panel);
          expect(['move', 'resize'].filter((grip) => page.partOf(popup, grip))).to.eql(['move', 'resize']);
        }),
    },
  };
  for (const [kind, { show, atOnce = 1 }] of Object.entries(kinds)) {
    it(`by 200 ${kind} is no node, listener or observer`, async function () {
      this.timeout(120_000);
      const showEach = async (count) => {
        for (let shown = 0; shown < count; shown += atOnce) {
          choosePace(shown);
          await show();
        }
        await page.closeAll();
        await page.until(() => !document.querySelector('.popup-toasts'));
        await page.nextFrame();
        return [
          document.documentElement.outerHTML,
          page.temporarySheets().length,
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

  const countdowns = {
    async toasts() {
      const answer = toastAsync('Saved', counted);
      const bar = new WeakRef(toasts()[0].querySelector('.popup-toast-countdown'));
      await page.nextFrame();
      dismissToasts();
      await answer;
      return bar;
    },
    async popups() {
      const answer = showPopupAsync(html`<p>Saved</p>`, counted);
      const bar = new WeakRef(page.partOf(await page.shown(), 'countdown'));
      dismissAll();
      await answer;
      return bar;
    },
  };
  for (const [kind, show] of Object.entries(countdowns)) {
    page.itIf(supports.gc, 'the driver cannot collect garbage', `by ${kind} with a countdown is no node`, async () => {
      const bars = [];
      for (let index = 0; index < 5; index++) bars.push(await show());
      await showMany(1);
      await collectGarbage();
      await collectGarbage();
      expect(bars.filter((bar) => bar.deref()).length).to.equal(0);
    });
  }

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
