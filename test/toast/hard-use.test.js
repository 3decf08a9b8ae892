import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { confirmAsync, PopupController, toastAsync } from '../../src/index.js';
import * as input from '../support/input.js';
import * as page from '../support/page.js';
import { allAnnounced, buttonOf, laidOut, toast, toasts, useToasts, wordsOf } from '../support/toasts.js';

const { click, doubleClick, drag, press, supports } = input;
const { boxOf, expectFocus, mount, until } = page;
const lasting = { timeout: 0 };
const undoable = { buttons: ['Undo'], timeout: 60_000 };

function centreOf(element) {
  const { x, y, width, height } = boxOf(element);
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** A button that fills the page, and counts its clicks. */
function pageButton(onClick) {
  const { button } = mount('<button id="button" style="position:fixed;inset:0;width:100%"></button>');
  const clicks = [];
  button.onclick = ({ detail }) => clicks.push(detail) && onClick?.();
  return clicks;
}

describe('a double-click and toasts', () => {
  useToasts();

  it('undoes one thing of four', async () => {
    const undone = [];
    for (const name of 'ABCD') toastAsync(name, undoable).then(({ result }) => result && undone.push(name));
    await laidOut();
    await doubleClick(buttonOf(toasts()[0], 'Undo'));
    expect([undone.length, toasts().length]).to.eql([1, 3]);
  });

  it('leaves the question under the toast', async () => {
    confirmAsync('Sure?');
    const popup = await page.shown();
    const answer = toastAsync('Archived', undoable);
    await laidOut();
    await doubleClick(buttonOf(toasts()[0], 'Undo'));
    expect([(await answer).result, popup.open]).to.eql(['Undo', true]);
  });

  it('does not reach the page when the toast goes between the clicks', async () => {
    const clicks = pageButton();
    const controller = new PopupController();
    toastAsync(html`<p @click=${() => controller.dismiss()}>Saved</p>`, { controller });
    await allAnnounced();
    await doubleClick(toasts()[0].querySelector('p'));
    expect([clicks, toasts().length]).to.eql([[], 0]);
  });

  it('does not press a toast that arrives between the clicks', async () => {
    const controller = new PopupController();
    toastAsync('Archived', { ...undoable, controller });
    await laidOut();
    const point = centreOf(buttonOf(toasts()[0], 'Undo'));
    controller.dismiss();
    const clicks = pageButton(() => toastAsync('Archived', undoable));
    await doubleClick(point);
    expect([clicks, toasts().length]).to.eql([[1], 1]);
  });

  it('does not press the button that a keyed toast gets between the clicks', async () => {
    const replace = () => toastAsync('Archived', { key: 1, buttons: ['Undo'] });
    toastAsync(html`<p style="margin:0;text-align:end" @click=${replace}><b>More</b></p>`, { key: 1 });
    await allAnnounced();
    await doubleClick(toasts()[0].querySelector('b'));
    expect(toasts().map(wordsOf)).to.eql(['Archived']);
  });

  it('counts twice on a button that raises and ends toasts elsewhere', async () => {
    const clicks = pageButton(() => toastAsync('Added', { timeout: 1 }));
    await doubleClick({ x: 100, y: 100 });
    expect(clicks).to.eql([1, 2]);
  });
});

describe('toasts beside each other', () => {
  useToasts();

  it('are two when both have a key of null', () => {
    for (const name of 'AB') toastAsync(name, { key: null });
    expect(toasts().map(wordsOf)).to.eql(['B', 'A']);
  });

  /** Presses Undo, and raises a toast with the same key while its action is under way. */
  async function supersede() {
    const work = {};
    const action = () => new Promise((resolve, reject) => Object.assign(work, { resolve, reject }));
    work.answer = toastAsync('First', { key: 'mail', buttons: [{ label: 'Undo', value: 'undo', action }] });
    await laidOut();
    await click(buttonOf(toast('First'), 'Undo'));
    work.later = toastAsync('Second', { key: 'mail', ...undoable });
    expect(toasts().map(wordsOf)).to.eql(['Second']);
    return work;
  }

  it('do not share the outcome of an action that began before the second, though they share a key', async () => {
    const { resolve, answer, later } = await supersede();
    resolve();
    expect([(await answer).result, toasts().map(wordsOf)]).to.eql(['undo', ['Second']]);
    toastAsync('Third', { key: 'mail', buttons: ['Again'] });
    await laidOut();
    await click(buttonOf(toast('Third'), 'Again'));
    expect((await later).result).to.equal('Again');
  });

  it('still show the error of that action', async () => {
    (await supersede()).reject(new Error('Offline'));
    await until(() => toast('FirstOffline'));
    expect(toasts().length).to.equal(2);
  });

  it('form one stack after the phone has turned', async () => {
    await page.resizeTo(360, 640);
    toastAsync('Upright', lasting);
    await page.resizeTo(640, 360);
    toastAsync('On its side', lasting);
    await page.resizeTo(360, 640);
    await laidOut();
    await input.mouseMove(toast('On its side'));
    expect(boxOf(toast('Upright')).bottom).to.be.below(boxOf(toast('On its side')).top);
  });

  it('form one stack when two copies of the package raise them', async () => {
    const path = '/src/toast.ts';
    const copy = await import(path);
    expect(copy.toastAsync).not.to.equal(toastAsync);
    toastAsync('Ours', lasting);
    const answer = copy.toastAsync('Theirs', lasting);
    expect([...toast('Ours').parentNode.children].map(wordsOf)).to.eql(['Theirs', 'Ours']);
    await laidOut();
    await click(toast('Theirs').querySelector('button'));
    expect((await answer).reason).to.equal('dismiss');
  });
});

describe("a toast's content", () => {
  useToasts();

  it('is selected by a mouse that drags over its text', async () => {
    const { field } = mount('<input id="field">');
    field.focus();
    const answer = toastAsync(html`<span>Error E-4012-7731 in the billing service</span>`, lasting);
    await allAnnounced();
    const { left, right, y } = boxOf(toasts()[0].querySelector('span'));
    await drag({ x: Math.round(left + 1), y: Math.round(y + 8) }, { x: Math.round(right - 1), y: Math.round(y + 8) });
    expect(String(getSelection())).to.contain('E-4012-7731');
    await press('Escape');
    expect((await answer).reason).to.equal('escape');
    expectFocus(field);
  });

  it('gives focus back after a click on its text that selects nothing', async () => {
    const { field } = mount('<input id="field">');
    field.focus();
    await input.type('ab');
    toastAsync(html`<span>Saved</span>`, lasting);
    await allAnnounced();
    await click(toasts()[0].querySelector('span'));
    await input.type('c');
    expect(field.value).to.equal('abc');
  });

  it('lets a mouse drag a slider', async () => {
    toastAsync(html`<input type="range" value="50" />`, lasting);
    await allAnnounced();
    const slider = toasts()[0].querySelector('input');
    const from = centreOf(slider);
    await drag(from, { ...from, x: from.x + 150 });
    expect([slider.value, toasts().length]).to.eql(['100', 1]);
  });

  page.itIf(supports.touch, 'the driver has no touch', 'keeps a finger that drags its own control', async () => {
    toastAsync(html`<p style="touch-action:pan-y">A carousel</p>`, lasting);
    await allAnnounced();
    const { x } = boxOf(toasts()[0]);
    const from = centreOf(toasts()[0].querySelector('p'));
    await input.touchStart(from);
    await input.touchMove({ ...from, x: from.x - 150 });
    const moved = boxOf(toasts()[0]).x - x;
    await input.touchEnd();
    expect([moved, toasts().length]).to.eql([0, 1]);
  });

  it('keeps a click when it is updated between the press and the release', async () => {
    const controller = new PopupController();
    const answer = toastAsync('1 left', { buttons: ['Stop'], controller });
    await laidOut();
    await input.mouseMove(buttonOf(toasts()[0], 'Stop'));
    await input.mouseDown();
    controller.update({ message: '0 left', buttons: ['Stop'] });
    await input.mouseUp();
    expect((await answer).result).to.equal('Stop');
  });

  it('refuses a function as the title', async () => {
    const error = await page.rejection(toastAsync('Saved', { title: () => 'Done' }));
    expect(error.message).to.contain('title cannot be a function');
  });
});

describe('focus that F6 moved to a toast', () => {
  useToasts();

  for (const keys of [['Shift+Tab'], ['Tab', 'Shift+Tab'], ['Tab', 'Tab']]) {
    it(`goes back where it was after ${keys.join(', ')}`, async () => {
      const { field } = mount('<input><input id="field"><input>');
      field.focus();
      toastAsync('Archived', undoable);
      for (const key of ['F6', ...keys]) await press(key);
      expectFocus(field);
    });
  }
});

describe("toasts under the page's own CSS", () => {
  useToasts();

  it('are untouched by its rules for popovers and backdrops', async () => {
    toastAsync('Saved', lasting);
    await laidOut();
    const region = document.querySelector('.popup-toasts');
    const look = () => {
      const { backdropFilter, boxShadow, opacity, fontSize } = getComputedStyle(region);
      const backdrop = getComputedStyle(region, '::backdrop').display;
      return JSON.stringify([backdropFilter, boxShadow, opacity, fontSize, backdrop, boxOf(toast('Saved'))]);
    };
    const before = look();
    page.addStyle(`
      [popover] { backdrop-filter: blur(8px); max-height: 200px; box-shadow: 0 0 9px red; font-size: 30px }
      body [popover]:popover-open { opacity: 0.9; translate: 0 -8px; margin: 20px }
      [popover]:popover-open::backdrop { display: block; background: #0008 }`);
    await laidOut();
    expect(look()).to.equal(before);
  });

  const themes = {
    'a dark background': 'body { background: #111; color: #eee }',
    'color-scheme': ':root { color-scheme: dark }',
    'our properties': ':root { --popup-color: #fff; --popup-background: #111 }',
  };
  for (const [name, rules] of Object.entries(themes)) {
    it(`follow a switch to a dark theme made with ${name}, over a modal too`, async () => {
      await page.openPopup();
      toastAsync('Saved', lasting);
      await laidOut();
      const hasLightText = () => Number(getComputedStyle(toast('Saved')).color.match(/\d+/)[0]) > 200;
      expect(hasLightText()).to.equal(false);
      page.addStyle(rules);
      await until(hasLightText);
    });
  }
});
