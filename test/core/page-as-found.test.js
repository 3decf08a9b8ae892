import { expect } from '@open-wc/testing';
import { promptAsync, showPopupAsync } from '../../src/index.js';
import { click, engine, press, type, wheel } from '../support/input.js';
import * as page from '../support/page.js';

const { addStyle, expectFocus, mount, nextFrame, open, openPopup } = page;

describe('the selection', () => {
  for (const from of ['the editor', 'a toolbar', 'a shadow root']) {
    it(`is back before the promise settles, when asked from ${from}`, async () => {
      const { root, link } = mount('<button id="link">Link</button><div></div>');
      const scope = from === 'a shadow root' ? root.lastChild.attachShadow({ mode: 'open' }) : root.lastChild;
      scope.innerHTML = '<p contenteditable>one two three</p>';
      const editor = scope.firstChild;
      editor.focus();
      getSelection().setBaseAndExtent(editor.firstChild, 4, editor.firstChild, 7);
      if (from === 'a toolbar') await click(link);
      const done = promptAsync('Address?').then((text) => {
        editor.focus();
        document.execCommand('insertText', false, text);
      });
      await type('2');
      await press('Enter');
      await done;
      expect(editor.textContent.replace(/\s/g, ' ')).to.equal('one 2 three');
    });
  }

  it('keeps its direction', async () => {
    const { editor } = mount('<p id="editor" contenteditable>one two three</p>');
    editor.focus();
    getSelection().setBaseAndExtent(editor.firstChild, 7, editor.firstChild, 4);
    const answer = promptAsync('Address?');
    await type('2');
    await press('Enter');
    await answer;
    expect([getSelection().anchorOffset, getSelection().focusOffset]).to.eql([7, 4]);
  });
});

describe('the scroll lock', () => {
  for (const rules of [
    'body { container-type: inline-size }',
    ':root { container-type: inline-size }',
    'body { display: contents }',
  ]) {
    it(`holds with ${rules}`, async () => {
      addStyle(rules);
      await openPopup();
      mount('<p style="height:3000px"></p>');
      await wheel(page.backdropPoint, 300);
      expect(scrollY).to.equal(0);
    });
  }

  page.itIf(
    engine === 'chromium',
    "Firefox's backdrop covers the strip, and in WebKit it stays undimmed, which is a known limit",
    "dims the scrollbar's strip, keeps the page's own background, and follows its theme",
    async () => {
      addStyle(
        'body { background: rgb(200 200 200) } body.dark { background: rgb(40 40 40) } :root { --popup-backdrop: rgb(0 0 0 / 0.5) }',
      );
      page.afterTest(() => document.body.removeAttribute('class'));
      mount('<p style="height:3000px"></p>');
      await openPopup();
      const grey = (text) => Math.round(/srgb ([\d.]+)/.exec(text)[1] * 255);
      const colours = () =>
        ['backgroundColor', 'backgroundImage'].map((name) => grey(getComputedStyle(document.documentElement)[name]));
      expect(colours()).to.eql([100, 200]);
      document.body.className = 'dark';
      await nextFrame();
      expect(colours()).to.eql([20, 40]);
    },
  );
});

describe('return-focus="false"', () => {
  for (const over of ['the page', 'another popup']) {
    it(`does not reopen for a field that opens it on focus, over ${over}`, async () => {
      const markup = '<button>First</button><input id="field">';
      const { field } = over === 'the page' ? mount(markup) : await openPopup(markup);
      const { picker } = mount(
        '<app-popup id="picker" return-focus="false" when-busy="stack"><button>Today</button></app-popup>',
      );
      let openings = 0;
      field.addEventListener('focus', () => openings++ || picker.showAsync());
      await Promise.all([page.next(picker, 'opened'), click(field)]);
      await Promise.all([page.next(picker, 'closed'), press('Escape')]);
      expect([openings, page.focused() === field]).to.eql([1, false]);
    });
  }
});

it('takes data-autofocus for autofocus', async () => {
  expectFocus((await openPopup('<input data-autofocus="false"><input id="field" data-autofocus="true">')).field);
});

it('keeps what the page makes inert while a popup has guests', async () => {
  const { root } = mount('<p>Words</p>');
  await openPopup('Hi', 'guests=".none"');
  root.inert = true;
  await page.closeAll();
  expect(root.getAttributeNames()).to.eql(['inert']);
});

describe('a saved copy of the page', () => {
  const markup = `<button data-popup-show="popup">Open</button><p class="guest">Guest</p><popup-host></popup-host><app-popup id="popup" guests=".guest">Hi</app-popup>`;

  it('comes back with nothing of ours on it', async () => {
    page.host()?.remove();
    const { root } = mount(markup);
    const before = root.innerHTML;
    await Promise.all([page.next(root.lastChild, 'opened'), click(root.firstChild)]);
    showPopupAsync(() => {});
    showPopupAsync(() => {}, { whenBusy: 'stack', guests: '.guest' });
    await nextFrame();
    const saved = root.innerHTML;
    await page.closeAll();
    root.innerHTML = saved;
    await nextFrame();
    expect([saved.includes('inert'), root.innerHTML, page.current()]).to.eql([true, before, null]);
    await open(root.lastChild);
  });
});
