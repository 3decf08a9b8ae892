import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/drag.js';
import { dismissToasts, menuAsync, showPopupAsync, toastAsync } from '../../src/index.js';
import '../../src/pages.js';
import { historyEntry } from '../../src/features/history/index.js';
import { isUsable } from '../../src/shared/layers.js';
import { breakOnce, platformCalls } from '../support/break-once.js';
import { hostileNames } from '../support/hostile-names.js';
import { drag, press } from '../support/input.js';
import * as page from '../support/page.js';

const { runs = 200, seed = 20261221 } = await (await fetch('/random-use.json')).json();
const events = ['opening', 'opened', 'dismissing', 'dismissed', 'closed'];
const markup = `<button id="opener">Open</button><div id="shelf"></div><p class="guest"></p><div id="list" style="height:2000px">
  <app-popup id="a" sheet><popup-nav><popup-page><button>A</button></popup-page><popup-page id="second"></popup-page></popup-nav></app-popup>
  <app-popup id="b" anchor="opener" light-dismiss="escape"><button>B</button></app-popup>
  <app-popup id="c"><button>C</button><app-popup id="d"><button>D</button></app-popup></app-popup></div>`;

class Mischief extends Error {}

/** One sequence's page, and what has happened in it. */
class World {
  popups = [];
  requests = [];
  guards = [];
  counts = new Map();
  isOver = false;

  constructor(root) {
    root.innerHTML = markup;
    this.root = root;
    this.nav = root.querySelector('popup-nav');
    const loose = Object.assign(document.createElement('app-popup'), { innerHTML: '<button>E</button>' });
    for (const popup of [...root.querySelectorAll('app-popup'), loose]) this.watch(popup);
    root.firstChild.focus();
  }

  watch(popup) {
    this.popups.push(popup);
    this.counts.set(popup, page.record(popup));
  }

  popup(index) {
    return this.popups[index % this.popups.length];
  }

  guard(kind) {
    if (kind === 'slow') return () => new Promise((resolve) => this.guards.push(resolve));
    return kind === 'veto' ? () => false : undefined;
  }

  request(source, { whenBusy, guard, extra }, show = showPopupAsync) {
    const request = { controller: new AbortController(), isSettled: false };
    this.requests.push(request);
    show(source, { ...extra, whenBusy, beforeDismiss: this.guard(guard), signal: request.controller.signal })
      .catch((error) =>
        expect(error instanceof Mischief || ['busy', 'hidden'].includes(error.code), error).to.equal(true),
      )
      .then(() => (request.isSettled = true));
  }
}

/** What code can do. Handlers do these too. */
const deeds = {
  show: (world, step) => world.request(world.popup(step.index), step),
  showContent: (world, step) =>
    world.request(({ container }) => {
      world.watch(container);
      if (step.flag && step.index === 0) throw new Mischief();
      const button = document.createElement('button');
      return step.flag ? Promise.resolve(button) : button;
    }, step),
  dismiss: (world, { index }) => world.popup(index).dismiss(),
  dismissCurrent: () => page.current()?.dismiss(),
  toggle: (world, { index }) => (world.popup(index).open = !world.popup(index).open),
  abort: (world, { index }) => world.requests.at(-1 - index)?.controller.abort(new Mischief()),
  remove: (world, { index }) => world.popup(index).remove(),
  move: (world, { index, flag }) => world.root.querySelector(flag ? '#shelf' : '#list').prepend(world.popup(index % 4)),
  push: (world, step) =>
    world.request(step.flag ? world.nav.children[1] : () => {}, step, (source, { beforeDismiss, signal }) =>
      world.nav.pushAsync(source, { beforeDismiss, signal }),
    ),
  menu: (world, step) =>
    world.request(['A', { label: 'B', choices: ['C'] }], step, (items, { beforeDismiss, signal, sheet }) =>
      menuAsync(items, { beforeDismiss, signal, sheet }),
    ),
  pressItem: (world, { index }) =>
    [...document.querySelectorAll('[state=open] [role=menuitem]')].at(-1 - (index % 2))?.click(),
  toast: (world, step) =>
    world.request('Saved', step, (message, { signal }) =>
      toastAsync(message, { signal, key: step.flag ? 'same' : undefined }),
    ),
  pop: (world, { flag }) => (flag ? world.nav.popToRoot() : world.nav.pop()),
  closeRequest: () => page.current() && page.panelOf(page.current())?.dispatchEvent(new Event('cancel')),
  removeHost: () => page.host()?.remove(),
  finishGuard: (world, { flag }) => world.guards.shift()?.(flag),
  submitHostileForm(world, { field }) {
    const form = Object.assign(document.createElement('form'), { method: 'dialog' });
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: field }));
    page.current()?.append(form);
    if (page.current()) HTMLFormElement.prototype.requestSubmit.call(form);
  },
};

const steps = {
  ...deeds,
  escape: () => press('Escape'),
  backdrop: () => nextTask().then(() => page.current() && page.clickBackdrop()),
  async swipe() {
    await nextTask();
    const handle = page.current()?.sheet ? page.partOf(page.current(), 'handle') : undefined;
    const { top, height } = handle?.getBoundingClientRect() ?? {};
    if (height && top < 570) await drag(handle, { x: 400, y: 598 });
  },
  frame: () => page.nextFrame(),
  /** Does a deed while one call to the platform fails. */
  async withFailure(world, step) {
    const mend = breakOnce(step.call, step.other, new Mischief());
    try {
      await steps[step.flag ? 'show' : 'dismissCurrent'](world, step);
      await nextTask();
    } finally {
      mend();
    }
  },
  handle(world, step) {
    const handler = () => {
      if (step.deed === 'fail') throw new Mischief();
      if (!world.isOver) deeds[step.deed](world, { ...step, index: step.other });
    };
    world.popup(step.index).addEventListener(step.type, handler, { once: true });
  },
};

const step = fc.record({
  name: fc.constantFrom('show', 'show', 'show', 'showContent', 'handle', 'handle', ...Object.keys(steps)),
  deed: fc.constantFrom('fail', ...Object.keys(deeds)),
  type: fc.constantFrom(...events),
  call: fc.constantFrom(...Object.keys(platformCalls)),
  field: fc.constantFrom('children', 'matches', 'parentNode', 'elements', ...hostileNames),
  index: fc.nat(5),
  other: fc.nat(5),
  flag: fc.boolean(),
  isSameTick: fc.boolean(),
  whenBusy: fc.constantFrom('auto', 'queue', 'stack', 'replace', 'reject'),
  extra: fc.constantFrom(
    ...[{}, {}, {}, {}, {}, { sheet: true }, { guests: '.guest' }, { history: true }, { drawer: true }],
    ...[{ modeless: true }, { modeless: true }, { modeless: true, movable: true, lightDismiss: 'none' }],
    { sheet: true, snapPoints: '200 full' },
  ),
  guard: fc.constantFrom('none', 'none', 'slow', 'veto'),
});

/** Lets every microtask run. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

function expectOneAtMost(root) {
  const all = [...document.querySelectorAll('app-popup')];
  const isModeless = (popup) => page.panelOf(popup)?.hasAttribute('data-modeless');
  const modeless = all.filter((popup) => isModeless(popup) && popup.state === 'open');
  const isDrawn = (popup) => page.panelOf(popup).matches(':popover-open:not([inert])');
  const inReach = modeless.filter((popup) => isUsable(popup));
  expect(inReach.every(isDrawn), 'the modeless ones are on screen').to.equal(true);
  const toasts = document.querySelector('.popup-toasts');
  if (toasts) expect(toasts.matches(':popover-open') && isUsable(toasts), 'toasts are usable').to.equal(true);

  const popups = all.filter((popup) => !isModeless(popup));
  const showing = popups.filter(({ state }) => state === 'open');
  // Around a popup with guests, the panel cannot be inert, so its content is.
  const takesInput = (popup) =>
    page.panelOf(popup)?.matches(':not([hidden],[inert])') && !popup.firstElementChild?.inert;
  const usable = popups.filter(takesInput);
  expect(showing.length, 'showing').to.be.at.most(1);
  expect(usable.length === showing.length && usable[0] === showing[0], 'only the one showing is interactive').to.equal(
    true,
  );
  if (showing[0]) expect(page.panelOf(showing[0]).matches(':modal,:popover-open'), 'on top').to.equal(true);
  // To try the page's focus would dismiss a modeless popup.
  else if (modeless.length) expect([page.isLocked(), root.closest('[inert]') === null]).to.eql([false, true]);
  else expect([page.isLocked(), page.isPageUsable()], 'page is free').to.eql([false, true]);
}

async function play(root, isAnimated, sequence) {
  document.body.style.setProperty('--popup-duration', isAnimated ? '12ms' : '0s');
  const world = new World(root);
  try {
    for (const step of sequence) {
      const done = steps[step.name](world, step);
      if (step.isSameTick && !(done instanceof Promise)) continue;
      await done;
      await nextTask();
      expectOneAtMost(root);
    }
  } finally {
    world.isOver = true;
    await nextTask();
    document.createElement('popup-host').dismissAll();
    dismissToasts();
    await nextTask();
    await page.until(() => world.popups.every(({ state }) => state === 'closed'));
    await page.until(() => !document.querySelector('app-popup[state],.popup-toasts'));
    world.nav.remove(); // Pages pushed while their popup was closed are waiting for its next showing.
    await historyEntry.settled;
    await nextTask();
  }

  expectOneAtMost(root);
  expect(
    world.requests.every(({ isSettled }) => isSettled),
    'every promise has settled',
  ).to.equal(true);
  for (const log of world.counts.values()) {
    expect(log.filter((type) => /opening|dismissed|closed/.test(type)).join(' ') + ' ').to.match(
      /^((opening )?dismissed closed )*\s?$/,
    );
  }
  // The menus' sheet is meant to stay.
  const sheets = document.adoptedStyleSheets.filter(({ cssRules }) => !cssRules[0]?.cssText.includes('data-menu'));
  expect([scrollY, sheets.length, page.host()?.childElementCount ?? 0]).to.eql([0, 0, 0]);
  expect([history.state, document.querySelector('[inert],[popover]')?.outerHTML]).to.eql(['app', undefined]);
  // Code that takes a modeless popup out of the page may drop the focus just as the next popup notes where it is.
  // Nor can focus go back if the very call that would take it there fails.
  const isUprooting = ({ name, deed }) => ['remove', 'move', 'removeHost'].includes(name === 'handle' ? deed : name);
  const isModeless = ({ name, deed, extra }) =>
    extra.modeless || name === 'menu' || (name === 'handle' && deed === 'menu');
  const mayDropFocus =
    (sequence.some(isUprooting) && sequence.some(isModeless)) ||
    sequence.some(({ name, call }) => name === 'withFailure' && call === 'focus');
  if (!mayDropFocus) page.expectFocus(root.firstChild);
  expect(
    page
      .takeErrors()
      .filter((error) => !(error instanceof Mischief) && !['hidden', 'busy'].includes(error.code))
      .map(String),
  ).to.eql([]);
}

it(`keeps its promises through ${runs} random sequences`, async function () {
  this.timeout(runs * 2000);
  const { root } = page.mount('');
  page.afterTest(() => document.body.removeAttribute('style'));
  history.replaceState('app', '');
  // A popup may end while a click is on its way. That click lands on the page, and would take focus from the opener.
  document.addEventListener('mousedown', (event) => page.current() || event.preventDefault());
  const sequence = fc.array(step, { minLength: 4, maxLength: 16, size: 'max' });
  const property = fc.asyncProperty(fc.boolean(), sequence, (isAnimated, steps) => play(root, isAnimated, steps));
  await fc.assert(property, { seed, numRuns: runs, includeErrorInReport: true });
});
