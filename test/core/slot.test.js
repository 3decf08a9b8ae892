import { expect } from '@open-wc/testing';
import { showPopupAsync } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import * as page from '../support/page.js';

const { current, host, isSeen, mount, open, openPopup, partOf, rejection } = page;
const three = () => mount([...'abc'].map((id) => `<app-popup id="${id}"><button>${id}</button></app-popup>`).join(''));

/** Presses Escape until no popup is left, and gives the ids of those that showed. */
async function drain() {
  const ids = [];
  while (current()) {
    ids.push(current().id);
    await press('Escape');
  }
  return ids.join('');
}

describe('whenBusy', () => {
  it('queue waits, first come first served', async () => {
    const { a, b, c } = three();
    await open(a);
    await click(a.firstChild);
    for (const popup of [b, c]) popup.showAsync({ whenBusy: 'queue' });
    expect([b.state, b.open, isSeen(b.firstChild), host().waiting.map(({ id }) => id)]).to.eql([
      'waiting',
      true,
      false,
      ['b', 'c'],
    ]);
    expect(await drain()).to.equal('abc');
  });

  it('stack hides the other, which comes back with its input, scroll and focus', async () => {
    const { b } = three();
    const { popup, field } = await openPopup(
      '<button>First</button><div style="height:900px"></div><input id="field">',
    );
    field.focus();
    await type('half a wor');
    const { scrollTop } = partOf(popup, 'body');
    await open(b, { whenBusy: 'stack' });
    field.focus();
    expect([popup.state, isSeen(field), scrollTop > 0]).to.eql(['suspended', false, true]);
    page.expectFocus(b.firstChild);
    await press('Escape');
    expect(partOf(popup, 'body').scrollTop).to.equal(scrollTop);
    await type('d');
    expect([popup.state, field.value]).to.eql(['open', 'half a word']);
  });

  it('replace ends the other with no veto, and keeps the line behind it', async () => {
    const { a, b, c } = three();
    const { answer } = await open(a, { beforeDismiss: () => false });
    b.showAsync();
    c.showAsync({ whenBusy: 'replace' });
    expect([(await answer).reason, await drain()]).to.eql(['replaced', 'cb']);
  });

  it('reject refuses with busy, naming both', async () => {
    const { a, b } = three();
    await open(a, { whenBusy: 'reject' });
    const error = await rejection(b.showAsync({ whenBusy: 'reject' }));
    expect([error.code, b.state, b.open, a.state]).to.eql(['busy', 'closed', false, 'open']);
    expect(error.message).to.match(/id="b".*id="a"/);
  });
});

describe('auto', () => {
  it('queues popups that are raised together', async () => {
    for (const id of Object.keys(three()).slice(1)) showPopupAsync(id);
    expect(await drain()).to.equal('abc');
  });

  const signs = {
    'was clicked in': (a) => click(a.firstChild),
    'was typed in': () => press('x'),
    'is busy': (a) => (a.busy = true),
    'holds the anchor': (a, b) => (b.anchor = a.firstChild),
    'holds the new popup': (a, b) => a.append(b),
  };
  for (const [sign, give] of Object.entries(signs)) {
    it(`stacks on a popup that ${sign}`, async () => {
      const { a, b } = three();
      await open(a);
      await give(a, b);
      await open(b);
      expect([isSeen(a.firstChild), isSeen(b.firstChild)]).to.eql([sign === 'holds the anchor', true]);
      page.expectFocus(b.firstChild);
      expect(await drain()).to.equal('ba');
    });
  }

  it('shows two raised from inside before resuming, and one queued earlier after that', async () => {
    const { a, b, c } = three();
    const { z } = mount('<app-popup id="z">Z</app-popup>');
    await open(a);
    z.showAsync();
    a.firstChild.onclick = () => Promise.all([b.showAsync(), c.showAsync()]);
    await click(a.firstChild);
    expect(await drain()).to.equal('bcaz');
  });

  it('ends a popup declared inside another along with it', async () => {
    const { a, b } = three();
    a.append(b);
    await open(a);
    const { answer } = await open(b);
    a.dismiss();
    expect([(await answer).reason, current(), page.isLocked()]).to.eql(['removed', null, false]);
  });
});

describe('<popup-host>', () => {
  it('dismissAll ends them all, and gives none a turn', async () => {
    const { a, b, c } = three();
    const log = page.record(b);
    const answers = [a.showAsync(), b.showAsync(), c.showAsync({ whenBusy: 'stack' })];
    host().dismissAll();
    expect((await Promise.all(answers)).map(({ reason }) => reason)).to.eql(['close', 'close', 'close']);
    expect(log).to.eql(['dismissed', 'closed']);
  });

  it('keeps the backdrop and the lock from one popup to the next', async () => {
    page.animate();
    const { a, b, c } = three();
    const { answer } = await open(a);
    const backdrop = partOf(host(), 'backdrop');
    await page.until(() => getComputedStyle(backdrop).opacity === '1');
    const seen = new Set();
    answer.then(() => open(b)).then(() => (c.showAsync(), b.dismiss()));
    a.dismiss();
    let isDone = false;
    c.addEventListener('opened', () => (isDone = true));
    await Promise.resolve().then(page.nextFrame);
    await page.until(() => seen.add(`${getComputedStyle(backdrop).opacity} ${page.isLocked()}`) && isDone);
    expect([...seen]).to.eql(['1 true']);
  });

  it('is made on first use, and the first of several that can be seen is in charge', async () => {
    host()?.remove();
    await openPopup();
    expect(document.querySelectorAll('popup-host')).to.have.length(1);
    await page.closeAll();
    host().remove();
    const { root } = mount(
      '<div hidden><popup-host></popup-host></div><popup-host></popup-host><popup-host></popup-host>',
    );
    const { popup } = await openPopup();
    const hosts = [...root.querySelectorAll('popup-host')];
    expect(hosts.map((each) => isSeen(partOf(each, 'backdrop')))).to.eql([false, true, false]);
    expect(hosts.every((each) => each.current === popup)).to.equal(true);
  });

  it('can be lost without losing a popup', async () => {
    const { a } = three();
    const content = (text) => Object.assign(document.createElement('button'), { textContent: text });
    const [first, second] = [content('1'), content('2')];
    const answers = [showPopupAsync(first), showPopupAsync(second), a.showAsync({ whenBusy: 'stack' })];
    for (let times = 0; times < 3; times++) {
      host().remove();
      await page.shown();
      expect(isSeen(partOf(host(), 'backdrop'))).to.equal(true);
      await page.clickBackdrop();
    }
    expect((await Promise.all(answers)).map(({ reason }) => reason)).to.eql(['backdrop', 'backdrop', 'backdrop']);
  });
});

describe('limits', () => {
  it('drains 10,000 waiting popups in order, and refuses one more', async function () {
    this.timeout(120_000);
    const { a } = three();
    await open(a);
    const order = [];
    const answers = Array.from({ length: 10_000 }, (_, index) =>
      showPopupAsync(({ dismiss }) => dismiss(order.push(index))),
    );
    const error = await rejection(showPopupAsync(() => {}));
    expect([error.code, /10,000/.test(error.message)]).to.eql(['limit', true]);
    a.dismiss();
    await Promise.all(answers);
    expect([order.length, order.every((value, index) => value === index), host().childElementCount]).to.eql([
      10_000,
      true,
      0,
    ]);
  });

  it('stacks 100, and refuses one more', async function () {
    this.timeout(60_000);
    const stack = () => showPopupAsync(() => {}, { whenBusy: 'stack' });
    for (let count = 0; count < 100; count++) stack();
    expect([(await rejection(stack())).code, current().state]).to.eql(['limit', 'open']);
  });
});
