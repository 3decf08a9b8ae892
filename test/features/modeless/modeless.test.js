import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { confirmAsync, dismissAll, showPopupAsync } from '../../../src/index.js';
import { expectAccessible } from '../../support/axe.js';
import { isEngineUpTo } from '../../support/engine-version.js';
import { click, mouseDown, mouseMove, mouseUp, press, supports, tap, type, wheel } from '../../support/input.js';
import * as page from '../../support/page.js';

const { boxOf, expectFocus, itIf, mount, next, nextFrame, open, until } = page;
const far = { x: 600, y: 500 };
const isOnTop = (element) => {
  const { left, top, width, height } = boxOf(element);
  return document.elementFromPoint(left + width / 2, top + height / 2) === element;
};

/** A popup that stands far from its opener, and a bare popover that does. Each is opened by a click. */
const markupOf = (opener, popup) => `<button id="before">Before</button>${opener}<button id="after">After</button>
  <input type="checkbox" id="box" style="position:fixed;left:600px;top:400px"><button id="end">End</button>${popup}`;
const content = '<button id="first" autofocus>First</button><input id="last" aria-label="Last">';
const kinds = {
  'a bare popover': {
    markup: markupOf(
      '<button id="opener" popovertarget="popup">Open</button>',
      `<div id="popup" popover>${content}</div>`,
    ),
    isOpen: (popup) => popup.matches(':popover-open'),
  },
  'a modeless popup': {
    markup: markupOf(
      '<button id="opener" data-popup-show="popup">Open</button>',
      `<app-popup id="popup" modeless anchor="opener">${content}</app-popup>`,
    ),
    isOpen: (popup) => popup.open,
  },
};

async function openModeless(attributes = '', options = undefined) {
  const parts = mount(kinds['a modeless popup'].markup.replace('modeless', `modeless ${attributes}`));
  parts.opener.focus();
  return { ...parts, ...(await open(parts.popup, options)) };
}

for (const [name, { markup, isOpen }] of Object.entries(kinds)) {
  describe(name, () => {
    let parts;
    beforeEach(async () => {
      parts = mount(markup);
      parts.opener.focus();
      await click(parts.opener);
      await nextFrame();
    });

    it('takes focus, leaves the page unlocked, and gives focus back on Escape', async () => {
      expectFocus(parts.first);
      expect(page.isLocked()).to.equal(false);
      await press('Escape');
      expect(isOpen(parts.popup)).to.equal(false);
      expectFocus(parts.opener);
    });

    it('goes at a press outside, which lands', async () => {
      await click(parts.box);
      expect([isOpen(parts.popup), parts.box.checked]).to.eql([false, true]);
      expectFocus(parts.box);
    });

    itIf(supports.touch, 'the driver has no touch', 'goes at a tap outside, which lands', async () => {
      await tap(parts.box);
      expect([isOpen(parts.popup), parts.box.checked]).to.eql([false, true]);
    });

    it('is closed and opened in turn by its opener, by mouse and by key', async () => {
      const states = [];
      const byKey = () => (parts.opener.focus(), press('Enter'));
      for (const act of [() => click(parts.opener), () => click(parts.opener), byKey, byKey]) {
        await act();
        states.push(isOpen(parts.popup));
      }
      expect(states).to.eql([false, true, false, true]);
    });

    // From a bare popover, Firefox 128 goes to its own toolbar, and the page gets no focus events from then on.
    const keepsFocus = name !== 'a bare popover' || !isEngineUpTo('firefox', 128);
    itIf(keepsFocus, 'focus would leave the page', 'stands after its opener in the Tab order', async () => {
      const stops = [];
      for (const key of ['Shift+Tab', 'Tab', 'Tab', 'Tab']) {
        await press(key);
        stops.push(page.focused().id);
      }
      expect(stops).to.eql(['opener', 'first', 'last', 'after']);
    });
  });
}

describe('a modeless popup', () => {
  it('ends as a light dismissal with reason outside, and passes axe', async () => {
    const { popup, answer } = await openModeless();
    await expectAccessible(popup);
    await click(far);
    expect(await answer).to.eql({ result: undefined, isLightDismissed: true, reason: 'outside' });
  });

  it('goes when focus moves to the page, or into a frame', async () => {
    const { popup, end, root } = await openModeless();
    end.focus();
    expect(popup.open).to.equal(false);
    expectFocus(end);
    const { frame } = mount('<iframe id="frame" srcdoc="Hi" style="position:fixed;left:500px;top:450px"></iframe>');
    await next(frame, 'load');
    const { answer } = await open(root.querySelector('app-popup'));
    await click(far);
    expect((await answer).reason).to.equal('outside');
  });

  for (const [name, beforeDismiss] of Object.entries({
    'a veto': () => false,
    'a pending guard': () => new Promise(() => {}),
  })) {
    it(`swallows the press, and keeps focus, on ${name}`, async () => {
      const { popup, box, first, end } = await openModeless('', { beforeDismiss });
      await click(box);
      end.focus();
      expect([popup.state, box.checked]).to.eql(['open', false]);
      expectFocus(first);
    });

    it(`does not fight for focus with another that stays too, on ${name}`, async () => {
      const { popup, first } = await openModeless('', { beforeDismiss });
      const { other } = mount('<app-popup id="other" modeless><button>Other</button></app-popup>');
      first.blur(); // Or the other would count as opened from it.
      let moves = 0;
      const cutOffFight = (event) => ++moves > 20 && event.stopImmediatePropagation();
      addEventListener('focusin', cutOffFight, true);
      page.afterTest(() => removeEventListener('focusin', cutOffFight, true));
      await open(other, { beforeDismiss });
      expect([popup.state, other.state, moves < 20]).to.eql(['open', 'open', true]);
      expectFocus(first);
    });
  }

  it('lasts with light-dismiss="escape", and leaves focus alone once that is elsewhere', async () => {
    const { popup, box, after, last } = await openModeless('light-dismiss="escape"');
    await click(box);
    after.focus();
    await press('Shift+Tab');
    expectFocus(last);
    box.focus();
    await press('Escape');
    expect([popup.open, box.checked]).to.eql([false, true]);
    expectFocus(box);
  });

  it('follows its anchor, is out of sight with it, and stays for a press on a scrollbar', async () => {
    const { scroller, anchor } = mount(
      '<div id="scroller" style="height:300px;width:500px;overflow:scroll"><p id="anchor" style="margin:100px 0 900px">Here</p></div>',
    );
    const { popup, first } = await openModeless('', { anchor });
    await wheel({ x: 480, y: 280 }, 60);
    await until(() => scroller.scrollTop > 0 && Math.abs(boxOf(popup).top - boxOf(anchor).bottom - 8) < 1);
    await mouseMove({ x: boxOf(scroller).right - 5, y: 70 });
    await mouseDown();
    await mouseUp();
    scroller.scrollTop = 500;
    await until(() => !isOnTop(first));
    scroller.scrollTop = 0;
    await until(() => isOnTop(first));
    expect(popup.state).to.equal('open');
  });

  it('neither holds the slot nor ends for a modal popup that it raises', async () => {
    const { popup, first } = await openModeless();
    const asked = confirmAsync('Sure?');
    await click((await page.shown()).querySelector('[type=submit]'));
    expect([await asked, popup.state]).to.eql([true, 'open']);
    confirmAsync('Sure?');
    await press('Escape');
    expect([page.current()?.state, popup.state]).to.eql([undefined, 'open']);
    expectFocus(first);
  });

  it('holds one that was opened from it, which goes first on Escape, and ends with it', async () => {
    const { popup, first } = await openModeless();
    const showInner = () => showPopupAsync(html`<input id="inner" />`, { modeless: true, anchor: first });
    const inner = showInner();
    await nextFrame();
    await click(document.getElementById('inner'));
    await press('Escape');
    expect([(await inner).reason, popup.state]).to.eql(['escape', 'open']);
    const second = showInner();
    await click(far);
    expect([(await second).reason, popup.open]).to.eql(['outside', false]);
    await open(popup);
    const third = showInner();
    popup.dismiss();
    expect((await third).reason).to.equal('removed');
  });

  const modals = {
    'a modal popup': async () => (await page.openPopup('<button id="here">Here</button>')).popup,
    'a modal popup with guests': async () =>
      (await page.openPopup('<button id="here">Here</button>', 'guests=".none"')).popup,
    "the page's own dialog"() {
      const { own } = mount('<dialog id="own"><button id="here">Here</button></dialog>');
      own.showModal();
      return own;
    },
  };
  for (const [name, showModal] of Object.entries(modals)) {
    it(`is usable above ${name}, and leaves it open`, async () => {
      const modal = await showModal();
      const markup = modal.innerHTML;
      const answer = showPopupAsync(html`<input id="inner" />`, {
        modeless: true,
        anchor: 'here',
        placement: 'center',
      });
      const inner = document.getElementById('inner');
      await nextFrame();
      await Promise.all([confirmAsync('Sure?', { whenBusy: 'stack' }), press('Escape')]);
      await until(() => isOnTop(inner));
      await click(inner);
      await type('a');
      await press('Escape');
      expect([inner.value, (await answer).reason, modal.open]).to.eql(['a', 'escape', true]);
      await until(() => modal.innerHTML === markup);
    });
  }

  it('is a stacked modal where it stands outside the modal, and a modal sheet on a phone', async () => {
    const { popup } = await page.openPopup();
    const { outside } = mount('<app-popup id="outside" modeless>Hi</app-popup>');
    await open(outside);
    expect([page.isModal(outside), popup.state]).to.eql([true, 'suspended']);
    await page.closeAll();
    await open(outside, { sheet: 900 });
    expect([page.isModal(outside), Math.round(boxOf(outside).bottom)]).to.eql([true, 600]);
  });

  it('is one of at most 100, which dismissAll() ends', async () => {
    const answers = Array.from({ length: 100 }, () =>
      showPopupAsync(() => {}, { modeless: true, lightDismiss: 'none' }),
    );
    expect((await page.rejection(showPopupAsync(() => {}, { modeless: true }))).code).to.equal('limit');
    dismissAll();
    expect([...new Set((await Promise.all(answers)).map(({ reason }) => reason))]).to.eql(['close']);
  });
});

describe('a modeless popup whose host is removed under a modal popup', () => {
  const modals = {
    declared: () => mount('<app-popup id="popup"><button>Modal</button></app-popup>').popup,
    temporary: () => html`<button>Modal</button>`,
  };
  for (const [kind, createModal] of Object.entries(modals)) {
    it(`stays beneath a ${kind} one, and outlasts it`, async () => {
      const field = Object.assign(document.createElement('input'), { ariaLabel: 'Notes' });
      const answer = showPopupAsync(field, { modeless: true, lightDismiss: 'escape', placement: 'top' });
      await type('ab');
      void showPopupAsync(createModal());
      const modal = await page.shown();
      page.host().remove();
      await nextFrame();
      expect({ isConnected: field.isConnected, isOnTop: isOnTop(field) }).to.eql({ isConnected: true, isOnTop: false });
      expectFocus(modal.querySelector('button'));

      await press('Escape');
      await until(() => isOnTop(field));
      await type('c');
      expect(field.value).to.equal('abc');
      await press('Escape');
      expect((await answer).reason).to.equal('escape');
    });
  }
});

describe('a press outside a modeless popup', () => {
  for (const attributes of ['data-popup-show="popup"', 'commandfor="popup" command="--show"']) {
    it(`closes one that a script opened, and does not reopen it, on a button with ${attributes}`, async () => {
      const { button, popup } = mount(
        `<button id="button" ${attributes}>Filters</button><app-popup id="popup" modeless>Hi</app-popup>`,
      );
      await open(popup);
      await click(button);
      await nextFrame();
      expect(popup.open).to.equal(false);
      await click(button);
      expect(popup.open).to.equal(true);
    });
  }

  for (const style of ['zoom:2', 'transform:scale(2);transform-origin:0 0']) {
    // A browser that really lacks `currentCSSZoom` also leaves zoom out of its boxes, which hiding cannot imitate.
    const isTrueToLife = !style.includes('zoom') || !window.hiddenFeatureIds?.includes('api.Element.currentCSSZoom');
    const title = `is not taken for the scrollbar on the far side of a scroller with ${style}`;
    itIf(isTrueToLife, 'currentCSSZoom is only hidden', title, async () => {
      const { popup } = mount(`<div style="position:fixed;top:0;left:0;width:150px;height:80px;overflow:auto;${style}">
        <div style="height:900px"></div></div><app-popup id="popup" modeless>Hi</app-popup>`);
      const { answer } = await open(popup);
      await click({ x: 294, y: 80 });
      expect(popup.open).to.equal(true);
      await click({ x: 240, y: 120 });
      expect([popup.open, (await answer).reason]).to.eql([false, 'outside']);
    });
  }
});
