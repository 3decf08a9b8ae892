import { expect } from '@open-wc/testing';
import { showPopupAsync } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import * as page from '../support/page.js';

const { expectFocus, mount, next, nextFrame, openPopup, panelOf, partOf, until } = page;

const spinnerOf = (popup) => partOf(popup, 'spinner');
const isTransparent = (popup) => getComputedStyle(panelOf(popup)).filter === 'opacity(0)';

describe('popup.opener', () => {
  it('is the control that was pressed, from before opening until the popup has closed', async () => {
    const { one, two, popup } = mount(`<button id="one" data-popup-show="popup"><b>One</b></button>
      <button id="two" data-popup-show="popup">Two</button><app-popup id="popup">Hi</app-popup>`);
    const seen = [];
    for (const name of ['opening', 'dismissed']) popup.addEventListener(name, () => seen.push(popup.opener.id));
    for (const button of [one, two]) {
      expect(popup.opener).to.equal(null);
      await Promise.all([next(popup, 'opened'), click(button)]);
      await Promise.all([next(popup, 'closed'), press('Escape')]);
    }
    expect(seen).to.eql(['one', 'one', 'two', 'two']);
  });

  it('is null if nothing was pressed or focused', async () => {
    const { popup } = mount('<app-popup id="popup">Hi</app-popup>');
    await press('Shift');
    await page.open(popup);
    expect(popup.opener).to.equal(null);
  });
});

for (const [kind, attributes] of Object.entries({ modal: '', modeless: 'modeless', drawer: 'drawer' })) {
  describe(`late content in a ${kind} popup`, () => {
    it('has a spinner in its place, and then takes focus and names the popup', async () => {
      const { popup, target } = await openPopup('<div id="target"></div>', `${attributes} lang="de"`);
      await until(() => spinnerOf(popup));
      expect([page.isSeen(spinnerOf(popup)), spinnerOf(popup).ariaLabel]).to.eql([true, 'Wird geladen…']);
      expect(isTransparent(popup)).to.equal(false);

      target.innerHTML = '<h2>Edit</h2><input><input id="wanted" autofocus>';
      await until(() => !spinnerOf(popup));
      expectFocus(target.querySelector('#wanted'));
      expect(panelOf(popup).getAttribute('aria-label')).to.equal('Edit');
    });

    it('takes focus when it replaces the control that had it', async () => {
      const { target } = await openPopup('<div id="target"><input></div>', attributes);
      target.innerHTML = '<p>Wrong</p><input id="again">';
      const again = target.querySelector('#again');
      await until(() => page.focused() === again);
      await type('ok');
      expect(again.value).to.equal('ok');
    });

    it('leaves focus alone at any other change', async () => {
      const { popup, target } = await openPopup('<p>Hi</p><div id="target"></div>', attributes);
      // What a framework renders before the first frame still counts as the first content.
      await nextFrame();
      target.innerHTML = '<input>';
      await popup.updateComplete;
      await nextFrame();
      expectFocus(panelOf(popup));
    });
  });
}

describe('the spinner for late content', () => {
  /** Resolves once a spinner would have appeared, because another popup that opened later has one. */
  async function untilSpinnersAreDue() {
    const { empty } = mount('<app-popup id="empty" modeless></app-popup>');
    empty.showAsync({ whenBusy: 'stack' });
    await until(() => spinnerOf(empty));
    await Promise.all([next(empty, 'closed'), empty.dismiss()]);
  }

  it('never appears if the content is quick, and the empty panel is not seen either', async () => {
    const { popup } = mount('<app-popup id="popup"></app-popup>');
    popup.showAsync();
    expect([isTransparent(popup), spinnerOf(popup)]).to.eql([true, null]);
    popup.append('Hello');
    await untilSpinnersAreDue();
    expect([isTransparent(popup), spinnerOf(popup)]).to.eql([false, null]);
  });

  const complete = {
    'a title': '<h2 slot="header">Saved</h2>',
    'a title and buttons': '<h2 slot="header">Delete?</h2><p></p><button slot="footer">Yes</button>',
    'a box with no text': '<div style="width: 90px; height: 90px"></div>',
    'a field': '<input>',
  };
  for (const [what, content] of Object.entries(complete)) {
    it(`does not appear in a popup that has only ${what}`, async () => {
      const { popup } = await openPopup(content);
      await untilSpinnersAreDue();
      expect([isTransparent(popup), spinnerOf(popup)]).to.eql([false, null]);
    });
  }

  it('goes when a component renders into its shadow root', async () => {
    const { popup, component } = await openPopup('<h2 slot="header">Edit</h2><div id="component"></div>');
    const root = component.attachShadow({ mode: 'open' });
    await until(() => spinnerOf(popup));
    root.innerHTML = '<input>';
    await until(() => !spinnerOf(popup));
    expectFocus(root.firstChild);
  });

  it('shows for an async content function, which Escape can give up on', async () => {
    const answer = showPopupAsync(() => new Promise(() => {}));
    const popup = page.current();
    await until(() => spinnerOf(popup) && page.isSeen(spinnerOf(popup)));
    await press('Escape');
    expect((await answer).reason).to.equal('escape');
  });

  it("makes way for an async function's content, and only then is the popup opened", async () => {
    let deliver;
    showPopupAsync(() => new Promise((resolve) => (deliver = resolve)));
    const popup = page.current();
    const events = page.record(popup);
    await until(() => spinnerOf(popup));
    expect(events).to.eql([]);
    const field = document.createElement('input');
    deliver(field);
    await next(popup, 'opened');
    expect(spinnerOf(popup)).to.equal(null);
    expectFocus(field);
  });

  it('is gone when the popup shows again with content', async () => {
    const { popup } = await openPopup('');
    await until(() => spinnerOf(popup));
    popup.dismiss();
    popup.append('Hello');
    await page.open(popup);
    expect([isTransparent(popup), spinnerOf(popup)]).to.eql([false, null]);
  });
});
