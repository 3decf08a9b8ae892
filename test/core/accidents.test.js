import { expect } from '@open-wc/testing';
import { isEngineUpTo } from '../support/engine-version.js';
import * as input from '../support/input.js';
import * as page from '../support/page.js';

const { click, doubleClick, drag, keyDown, keyUp, press, supports } = input;
const { backdropPoint, itIf, mount, nextFrame, open, openPopup, shown } = page;
const answerButton = '<button data-popup-dismiss="yes" style="width:200px;height:100px">Yes</button>';
const centre = { x: 400, y: 300 };

describe('the backdrop', () => {
  it('does not dismiss when a text selection ends on it, or a press on it ends inside', async () => {
    const { popup, text } = await openPopup('<p id="text">Some words to select</p>');
    await drag(text, backdropPoint);
    await drag(backdropPoint, text);
    expect(popup.state).to.equal('open');
  });

  it("does not take the panel's own border or padding for itself", async () => {
    page.addStyle('app-popup::part(panel) { padding: 30px }');
    const { popup } = await openPopup();
    await click({ x: page.boxOf(popup).left + 5, y: page.boxOf(popup).top + 20 });
    expect(popup.state).to.equal('open');
  });

  itIf(supports.otherButtons, 'the driver has one button', 'answers to the primary button only', async () => {
    const { popup } = await openPopup();
    await click(backdropPoint, { button: 'right' });
    await click(backdropPoint, { button: 'middle' });
    expect(popup.state).to.equal('open');
  });

  for (const [name, poke, isPossible] of [
    ['click', click, true],
    ['tap', input.tap, supports.touch],
  ]) {
    itIf(
      isPossible,
      'the driver has no touch',
      `keeps the ${name} that dismisses from what lies under or around`,
      async () => {
        const { card, under, popup } = mount(
          '<div id="card"><button id="under" style="margin:40px">Under</button><app-popup id="popup">Hi</app-popup></div>',
        );
        let clicks = 0;
        card.addEventListener('click', () => clicks++);
        const { answer } = await open(popup);
        await poke(under);
        expect([(await answer).reason, clicks]).to.eql(['backdrop', 0]);
      },
    );
  }

  it('leaves focus where it was when it cannot dismiss', async () => {
    const { field } = await openPopup('<input id="field">', 'light-dismiss="none"');
    await page.clickBackdrop();
    page.expectFocus(field);
  });
});

describe('a double-click', () => {
  for (const [name, place] of [
    ['the backdrop', 'left:0;top:0'],
    ['a button', 'left:380px;top:290px'],
  ]) {
    for (const type of ['click', 'pointerdown']) {
      it(`on an opener that acts on ${type} does nothing to ${name} under its second click`, async () => {
        const { opener, popup } = mount(
          `<button id="opener" style="position:fixed;${place}">Open</button><app-popup id="popup">${answerButton}</app-popup>`,
        );
        const log = page.record(popup);
        opener.addEventListener(type, () => popup.showAsync());
        await doubleClick(opener);
        expect([popup.state, log.includes('dismissing')]).to.eql(['open', false]);
      });
    }
  }

  it("on one popup's button does not answer the next", async () => {
    const { a, b } = mount(
      `<app-popup id="a">${answerButton}</app-popup><app-popup id="b">${answerButton}</app-popup>`,
    );
    const { answer } = await open(a);
    const second = b.showAsync();
    await doubleClick(centre);
    expect([(await answer).result, b.state]).to.eql(['yes', 'open']);
    await click(centre);
    expect((await second).result).to.equal('yes');
  });

  it("on the last popup's button does not reach the page", async () => {
    const { under } = mount('<input type="checkbox" id="under" style="position:fixed;left:390px;top:290px">');
    await openPopup(answerButton);
    await doubleClick(under);
    expect([page.current(), under.checked]).to.eql([null, false]);
  });

  it('works as ever inside an open popup', async () => {
    const { text } = await openPopup('<span id="text">word</span>');
    let doubles = 0;
    text.addEventListener('dblclick', () => doubles++);
    await doubleClick(text);
    expect(doubles).to.equal(1);
  });
});

describe('a key still held', () => {
  for (const key of ['Enter', 'Space']) {
    it(`does not answer when ${key} opened the popup on its way down`, async () => {
      const { opener, popup } = mount(
        `<b id="opener" tabindex="0">Open</b><app-popup id="popup">${answerButton}</app-popup>`,
      );
      opener.addEventListener('keydown', () => popup.showAsync());
      opener.focus();
      await keyDown(key);
      if (supports.keyRepeat) await keyDown(key);
      await keyUp(key);
      expect(popup.state).to.equal('open');
      await press(key);
      expect(popup.open).to.equal(false);
    });
  }

  itIf(supports.keyRepeat, 'the driver repeats no keys', 'neither answers nor reopens, over and over', async () => {
    const { opener, popup } = mount(
      `<button id="opener" data-popup-show="popup">Open</button><app-popup id="popup">${answerButton}</app-popup>`,
    );
    opener.focus();
    for (const isOpen of [true, false]) {
      for (let times = 0; times < 4; times++) await keyDown('Enter');
      await keyUp('Enter');
      expect(popup.open).to.equal(isOpen);
    }
  });

  itIf(supports.keyRepeat, 'the driver repeats no keys', 'ends one popup only, if it is Escape', async () => {
    const { a, b } = mount('<app-popup id="a">A</app-popup><app-popup id="b">B</app-popup>');
    await open(a);
    await open(b, { whenBusy: 'stack' });
    for (let times = 0; times < 4; times++) await keyDown('Escape');
    await keyUp('Escape');
    expect([a.state, b.open, page.isModal(a)]).to.eql(['open', false, true]);
  });
});

describe('Escape', () => {
  for (const [where, targetOf] of Object.entries({ inside: ({ field }) => field, 'on the window': () => window })) {
    it(`belongs to a handler ${where} that prevents it`, async () => {
      const parts = await openPopup('<input id="field">');
      targetOf(parts).addEventListener('keydown', (event) => event.preventDefault(), { once: true });
      await press('Escape');
      expect(parts.popup.state).to.equal('open');
      await press('Escape');
      expect(parts.popup.open).to.equal(false);
    });
  }

  it('still asks once, and a veto holds, when a handler only stops it', async () => {
    for (const method of ['stopPropagation', 'stopImmediatePropagation']) {
      let asked = 0;
      const { popup, field } = await openPopup('<input id="field">', '', { beforeDismiss: () => !++asked });
      field.addEventListener('keydown', (event) => event[method]());
      for (let times = 0; times < 3; times++) {
        await press('Escape');
        await shown();
      }
      expect([method, popup.state, asked]).to.eql([method, 'open', 3]);
      await page.closeAll();
    }
  });

  const overlays = {
    popover: '<button id="more" popovertarget="inner">More</button><div id="inner" popover>Menu</div>',
    'native dialog': '<button id="more" onclick="inner.showModal()">More</button><dialog id="inner">Own</dialog>',
  };
  for (const [name, content] of Object.entries(overlays)) {
    it(`closes a ${name} inside first`, async () => {
      const { popup, more, inner } = await openPopup(content);
      await click(more);
      await press('Escape');
      expect([page.isSeen(inner), popup.state]).to.eql([false, 'open']);
      await press('Escape');
      expect(popup.open).to.equal(false);
    });
  }

  // Chromium 119 parses the selector, but no `<select>` matches it.
  const hasOpenSelector = CSS.supports('selector(:open)') && !isEngineUpTo('chromium', 119);
  itIf(hasOpenSelector, 'the engine has no :open selector', 'is left to an open select', async () => {
    const { popup, list } = await openPopup('<select id="list"><option>A<option>B</select>');
    await click(list);
    await page.until(() => list.matches(':open'));
    await press('Escape');
    // Only Chromium's driver sends the key to the list. The others send it to the page, where the popup must ignore it.
    if (input.engine === 'chromium') await page.until(() => !list.matches(':open'));
    else await nextFrame();
    expect(popup.state).to.equal('open');
  });

  itIf(supports.cdp, 'the driver has no input method', 'belongs to a composition', async () => {
    const { popup } = await openPopup('<input>');
    await input.cdp('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await press('Escape');
    await shown();
    expect(popup.state).to.equal('open');
  });

  it("is not confused with a file input's cancel", async () => {
    const { popup, file } = await openPopup('<input id="file" type="file">');
    // No driver can close a file chooser, so this is the event that the browser sends when a user does.
    file.dispatchEvent(new Event('cancel', { bubbles: true }));
    await nextFrame();
    expect(popup.state).to.equal('open');
  });
});
