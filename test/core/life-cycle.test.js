import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import * as page from '../support/page.js';

const { animate, mount, next, nextFrame, open, openPopup, record, takeErrors } = page;
const everyEvent = ['opening', 'opened', 'dismissing', 'dismissed', 'closed'];
const mountPopup = (content = 'Hi') => mount(`<app-popup id="popup">${content}</app-popup>`);

async function showAndClose(popup) {
  await open(popup);
  const closed = next(popup, 'closed');
  popup.dismiss();
  await closed;
}

describe('a closed popup', () => {
  it('has rendered nothing, shows nothing and takes no room', async () => {
    const { popup, text, after } = mount(
      '<div style="display:flex;gap:50px"><app-popup id="popup"><p id="text">Hi</p></app-popup><b id="after">x</b></div>',
    );
    await popup.updateComplete;
    expect([popup.shadowRoot.childElementCount, page.isSeen(text)]).to.eql([0, false]);
    expect(page.boxOf(after).left).to.equal(page.boxOf(after.parentNode).left);
  });

  it('ignores dismiss()', () => {
    const { popup } = mountPopup();
    const log = record(popup);
    popup.dismiss('x');
    expect([log, popup.state]).to.eql([[], 'closed']);
  });
});

describe('events and states', () => {
  for (const duration of ['0s', '40ms']) {
    it(`come in order and do not bubble, with a duration of ${duration}`, async () => {
      animate(duration);
      const { popup, root } = mountPopup();
      const [log, bubbled, states] = [record(popup), record(root), []];
      for (const type of everyEvent) {
        popup.addEventListener(type, () => states.push(`${popup.getAttribute('state')} ${popup.hasAttribute('open')}`));
      }
      await showAndClose(popup);
      expect([log, bubbled]).to.eql([everyEvent, []]);
      expect(states).to.eql(['open true', 'open true', 'open true', 'closing false', 'null false']);
    });
  }

  it('fire opened only when the entrance is over', async () => {
    animate('120ms');
    const { popup } = mountPopup();
    const opened = open(popup);
    expect(page.panelOf(popup).getAnimations()).not.to.have.length(0);
    await opened;
    expect(getComputedStyle(page.panelOf(popup)).opacity).to.equal('1');
  });

  it('are not held up by an endless animation', async () => {
    page.addStyle('@keyframes spin { to { color: red } } p, app-popup::part(panel) { animation: spin 1s infinite }');
    const { popup } = mountPopup('<p>Wait</p>');
    const log = record(popup);
    await showAndClose(popup);
    expect(log).to.eql(everyEvent);
  });

  it('still fire in a background tab, where no frame comes', async () => {
    animate('10s');
    const { requestAnimationFrame } = window;
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    window.requestAnimationFrame = () => 0;
    page.afterTest(() => delete document.hidden && Object.assign(window, { requestAnimationFrame }));
    const { popup } = mountPopup();
    const log = record(popup);
    await showAndClose(popup);
    expect(log).to.eql(everyEvent);
  });

  it('wait for waitUntil, but the answer does not', async () => {
    const { popup } = mountPopup();
    const log = record(popup);
    const [entrance, exit] = [Promise.withResolvers(), Promise.withResolvers()];
    popup.addEventListener('opening', (event) => event.waitUntil(entrance.promise));
    popup.addEventListener('dismissed', (event) => event.waitUntil(exit.promise));
    const answer = popup.showAsync();
    await page.shown();
    await nextFrame();
    expect(log).to.eql(['opening']);
    entrance.resolve();
    await next(popup, 'opened');
    popup.dismiss();
    await answer;
    await nextFrame();
    expect(popup.state).to.equal('closing');
    exit.resolve();
    await next(popup, 'closed');
  });

  it('give up on a waitUntil that never settles', async () => {
    const { popup } = await openPopup();
    popup.addEventListener('dismissed', (event) => event.waitUntil(new Promise(() => {})));
    popup.dismiss();
    await next(popup, 'closed');
    expect(popup.state).to.equal('closed');
  });
});

describe('races', () => {
  it('settles and leaves nothing when dismissed in the same tick, or during the entrance', async () => {
    animate();
    const { popup, text } = mountPopup('<p id="text">Hi</p>');
    for (const wait of [undefined, nextFrame]) {
      const answer = popup.showAsync();
      if (wait) await wait();
      popup.dismiss('soon');
      expect((await answer).result).to.equal('soon');
      await page.until(() => popup.state === 'closed');
      await nextFrame();
      expect([page.isSeen(text), page.isLocked(), page.isPageUsable()]).to.eql([false, false, true]);
    }
  });

  it('shows again at once during its exit, and the old showing does not end the new', async () => {
    const { popup, ok } = await openPopup('<button id="ok" data-popup-dismiss="2">OK</button>');
    animate();
    const log = record(popup);
    popup.dismiss();
    const { answer } = await open(popup);
    expect(log).to.eql(['dismissing', 'dismissed', 'closed', 'opening', 'opened']);
    await click(ok);
    expect((await answer).result).to.equal('2');
  });

  it("shows another during one's exit", async () => {
    const { popup } = await openPopup();
    animate();
    const { other, ok } = mount('<app-popup id="other"><button id="ok" data-popup-dismiss="b">OK</button></app-popup>');
    popup.dismiss();
    const { answer } = await open(other);
    await click(ok);
    expect((await answer).result).to.equal('b');
  });

  it('joins a showing that is under way', async () => {
    const { popup, answer } = await openPopup();
    const log = record(popup);
    const joined = popup.showAsync({ whenBusy: 'reject' });
    popup.dismiss('both');
    expect([(await answer).result, (await joined).result, log]).to.eql(['both', 'both', ['dismissing', 'dismissed']]);
  });

  const mischiefs = {
    throws: () => JSON.parse('{'),
    dismisses: (popup) => popup.dismiss(),
    closes: (popup) => (popup.open = false),
    'shows it again': (popup) => popup.showAsync(),
    'replaces it': (_, other) => other.showAsync({ whenBusy: 'replace' }),
    'stacks another': (_, other) => other.showAsync({ whenBusy: 'stack' }),
    'removes it': (popup) => popup.remove(),
  };
  for (const [name, mischief] of Object.entries(mischiefs)) {
    it(`keeps the slot sound when a handler of any event ${name}`, async () => {
      for (const type of everyEvent) {
        const { popup, other, last } = mount(
          '<app-popup id="popup">A</app-popup><app-popup id="other" timeout="1">B</app-popup><app-popup id="last">C</app-popup>',
        );
        popup.addEventListener(type, () => mischief(popup, other), { once: true });
        popup.addEventListener('opened', () => popup.dismiss());
        await Promise.all([next(popup, 'closed'), popup.showAsync()]);
        await open(last);
        expect([type, page.isModal(last), page.host().waiting.length]).to.eql([type, true, 0]);
        await page.closeAll();
        expect(takeErrors()).to.have.length(name === 'throws' ? 1 : 0);
      }
    });
  }
});

describe('open', () => {
  it('shows a popup that has it in its markup, before its anchor', async () => {
    const { popup, later } = mount('<app-popup id="popup" open anchor="later">Hi</app-popup><p id="later">Here</p>');
    await next(popup, 'opened');
    expect(page.boxOf(popup).top).to.be.closeTo(page.boxOf(later).bottom + 8, 1);
  });

  it('is closed when "false", and reflects afresh when shown', async () => {
    const { popup } = mount('<app-popup id="popup" open="false">Hi</app-popup>');
    await nextFrame();
    expect([popup.open, popup.state]).to.eql([false, 'closed']);
    await open(popup);
    expect(popup.getAttribute('open')).to.equal('');
  });

  it('waits to be connected, and survives a double mount', async () => {
    const { root } = mount('');
    const popup = Object.assign(document.createElement('app-popup'), { open: true, textContent: 'Hi' });
    const log = record(popup);
    await nextFrame();
    root.append(popup);
    popup.remove();
    root.append(popup);
    await next(popup, 'opened');
    expect(log).to.eql(['opening', 'opened']);
  });

  it('reports an error that no promise can carry, and turns false', async () => {
    const { popup } = mount('<app-popup id="popup" open anchor="nowhere">Hi</app-popup>');
    await nextFrame();
    expect([takeErrors().map(({ code }) => code), popup.hasAttribute('open')]).to.eql([['not-found'], false]);
  });
});

describe('options', () => {
  it('hold for one showing, and leave no trace', async () => {
    const { popup } = mount('<app-popup id="popup" size="200">Hi</app-popup>');
    const markup = popup.outerHTML;
    await open(popup, { size: '300 100', className: 'a  b', label: 'Once', busy: true });
    expect([page.boxOf(popup).width, popup.className, popup.busy]).to.eql([300, 'a b', true]);
    await page.closeAll();
    expect([popup.outerHTML, popup.size, popup.label]).to.eql([markup, '200', undefined]);
    await open(popup);
    expect(page.boxOf(popup).width).to.equal(200);
  });

  it('give way to a property that is set while open', async () => {
    const { popup } = await openPopup('Hi', '', { size: 300, busy: true });
    Object.assign(popup, { size: 250, busy: false });
    await nextFrame();
    expect([page.boxOf(popup).width, popup.busy]).to.eql([250, false]);
  });
});

for (const newState of ['open', 'closed']) {
  describe(`while one of the page's popovers turns ${newState}`, () => {
    /** Runs `action` at a time when the browser lets no other popover show. */
    function duringToggle(action) {
      const { menu } = page.mount('<div id="menu" popover>Menu</div>');
      let result;
      menu.addEventListener('beforetoggle', (event) => event.newState === newState && (result ??= action()));
      menu.showPopover();
      menu.hidePopover();
      return result;
    }

    async function expectOnTop(popup) {
      const backdrop = page.partOf(page.host(), 'backdrop');
      await page.until(() => backdrop.matches(':popover-open') && page.isModal(popup));
      const dismissed = page.next(popup, 'dismissed');
      await page.clickBackdrop();
      expect((await dismissed).detail.reason).to.equal('backdrop');
    }

    it('a popup can be shown', async () => {
      const { popup } = mountPopup();
      await duringToggle(() => page.open(popup));
      await expectOnTop(popup);
    });

    it('a popup can be answered, and the one under it comes back', async () => {
      const { under, over } = page.mount('<app-popup id="under">A</app-popup><app-popup id="over">B</app-popup>');
      await page.open(under);
      const { answer } = await page.open(over, { whenBusy: 'stack' });
      duringToggle(() => over.dismiss('yes'));
      expect((await answer).result).to.equal('yes');
      await expectOnTop(under);
    });
  });
}
