import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import * as input from './input.js';

const { supports } = input;

/** Collects what `read` says of each trusted event. */
function record(target, type, read = (event) => event.type) {
  const seen = [];
  target.addEventListener(type, (event) => event.isTrusted && seen.push(read(event)));
  return seen;
}

const button = () => fixture(html`<button>Press</button>`);
const scroller = () => fixture(html`<div style="height: 300px; overflow: auto"><p style="height: 900px"></p></div>`);

describe('the test page', () => {
  it('has the focus and measures 800 by 600', () => {
    expect([document.hasFocus(), innerWidth, innerHeight]).to.eql([true, 800, 600]);
  });

  it('asks for neither reduced motion nor a dark scheme', () => {
    expect(matchMedia('(prefers-reduced-motion), (prefers-color-scheme: dark)').matches).to.equal(false);
  });

  it('shows scrollbars that take up room', async () => {
    await fixture(html`<div style="height: 200vh"></div>`);
    expect(document.documentElement.clientWidth).to.be.below(innerWidth);
  });

  it('can be as small as 320 by 256', async () => {
    await input.setViewport({ width: 320, height: 256 });
    const size = [innerWidth, innerHeight];
    await input.setViewport({ width: 800, height: 600 });
    expect(size).to.eql([320, 256]);
  });

  it('gets a content security policy by asking with ?csp', async () => {
    const { headers } = await fetch('/package.json?csp');
    expect(headers.get('Content-Security-Policy')).to.equal("default-src 'self'; require-trusted-types-for 'script'");
  });

  (supports.media ? it : it.skip)('takes emulated media, where the driver has them', async () => {
    const query = '(prefers-color-scheme: dark) and (prefers-reduced-motion) and (forced-colors)';
    await input.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce', forcedColors: 'active', media: 'print' });
    expect(matchMedia(`print and ${query}`).matches).to.equal(true);
    await input.emulateMedia();
    expect(matchMedia('print, (forced-colors)').matches).to.equal(false);
  });

  (supports.gc ? it : it.skip)('collects garbage, where the driver can', async () => {
    const reference = new WeakRef(document.createElement('div'));
    await input.collectGarbage();
    // The runner would hang while it tried to report an element.
    expect(reference.deref() === undefined).to.equal(true);
  });
});

describe('the mouse', () => {
  it('counts two clicks in a row as single clicks, and a double-click as one and two', async () => {
    const target = await button();
    const details = record(target, 'click', (event) => event.detail);
    await input.click(target);
    await input.click(target);
    await input.doubleClick(target);
    await input.mouseDown();
    await input.mouseUp();
    await input.click(target);
    expect(details).to.eql([1, 1, 1, 2, 1, 1]);
  });

  (supports.otherButtons ? it : it.skip)('presses other buttons, where the driver has them', async () => {
    const target = await button();
    const buttons = record(target, 'pointerdown', (event) => event.button);
    for (const button of ['right', 'middle', 'left']) await input.click(target, { button });
    expect(buttons).to.eql([2, 1, 0]);
  });

  it('reaches into a shadow root in a frame', async () => {
    const frame = await fixture(html`<iframe style="margin: 40px; border: 20px solid; padding: 30px"></iframe>`);
    frame.srcdoc = '<div><template shadowrootmode="open"><button>Press</button></template></div>';
    await oneEvent(frame, 'load');
    const target = frame.contentDocument.querySelector('div').shadowRoot.querySelector('button');
    const clicks = record(target, 'click');
    await input.click(target);
    expect(clicks).to.have.length(1);
  });

  it('selects text by dragging', async () => {
    const words = await fixture(html`<span>Some words to select</span>`);
    await input.drag(words, { x: 700, y: 300 });
    expect(getSelection().toString()).to.contain('select');
    getSelection().removeAllRanges();
  });

  it('scrolls with the wheel, each time', async () => {
    const target = await scroller();
    const turns = record(target, 'wheel');
    for (const turn of [1, 2, 3]) {
      const before = target.scrollTop;
      await input.wheel(target, 100);
      expect(turns).to.have.length(turn);
      expect(target.scrollTop).to.be.above(before);
    }
  });
});

describe('the keyboard', () => {
  it('presses named keys', async () => {
    const target = await button();
    const keys = record(target, 'keyup', (event) => event.key);
    const clicks = record(target, 'click');
    target.focus();
    for (const key of ['Escape', 'Enter', 'Space', 'ArrowDown']) await input.press(key);
    expect(keys).to.eql(['Escape', 'Enter', ' ', 'ArrowDown']);
    expect(clicks).to.have.length(2);
  });

  it('types, and moves the focus both ways', async () => {
    const [field, next] = (await fixture(html`<p><input /><button>Next</button></p>`)).children;
    await input.click(field);
    await input.type('Hello, <b> 1!');
    expect(field.value).to.equal('Hello, <b> 1!');
    await input.press('Tab');
    expect(document.activeElement === next).to.equal(true);
    await input.press('Shift+Tab');
    expect(document.activeElement === field).to.equal(true);
  });

  it('closes a native dialog with Escape', async () => {
    const dialog = await fixture(html`<dialog><button>Press</button></dialog>`);
    dialog.showModal();
    await input.press('Escape');
    expect(dialog.open).to.equal(false);
  });

  (supports.keyRepeat ? it : it.skip)('repeats a held key, where the driver can', async () => {
    const target = await button();
    const repeats = record(target, 'keydown', (event) => event.repeat);
    target.focus();
    await input.keyDown('Enter');
    await input.keyDown('Enter');
    await input.keyUp('Enter');
    await input.press('Enter');
    expect(repeats).to.eql([false, true, false]);
  });
});

(supports.touch ? describe : describe.skip)('a finger, where the driver has one', () => {
  it('taps, each time as a single click', async () => {
    const target = await button();
    const pointers = record(target, 'pointerdown', (event) => event.pointerType);
    const details = record(target, 'click', (event) => event.detail);
    await input.tap(target);
    expect(details).to.eql([1]);
    await input.tap(target);
    expect([pointers, details]).to.eql([
      ['touch', 'touch'],
      [1, 1],
    ]);
  });

  it('moves', async () => {
    const target = await fixture(html`<div style="height: 300px; touch-action: none"></div>`);
    const moves = record(target, 'pointermove', (event) => event.pointerType === 'touch' && event.clientY);
    const ends = record(target, 'touchend');
    await input.touchStart({ x: 100, y: 100 });
    for (const y of [150, 200]) {
      await input.touchMove({ x: 100, y });
      expect(moves.at(-1)).to.equal(y);
    }
    await input.touchEnd();
    expect(ends).to.have.length(1);
  });

  (supports.touchScroll ? it : it.skip)('scrolls, where the driver can', async () => {
    const target = await scroller();
    await input.touchStart({ x: 100, y: 250 });
    for (const y of [200, 150, 100]) await input.touchMove({ x: 100, y });
    await input.touchEnd();
    expect(target.scrollTop).to.be.above(0);
  });
});
