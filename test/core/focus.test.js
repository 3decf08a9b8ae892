import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { showPopupAsync } from '../../src/index.js';
import '../../src/pages.js';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';

const { expectFocus, mount, open, openPopup } = page;
const popupMarkup = '<app-popup id="popup"><button id="ok" data-popup-dismiss>OK</button></app-popup>';

describe('focus on opening', () => {
  it('moves in at once, and only once', async () => {
    const { popup, second, opener } = mount(
      '<button id="opener">Open</button><app-popup id="popup"><input id="first"><input id="second" autofocus></app-popup>',
    );
    opener.focus();
    const log = [];
    for (const type of ['focus', 'blur'])
      popup.addEventListener(type, ({ target }) => log.push(`${type} ${target.id}`), true);
    const opened = open(popup);
    expectFocus(second);
    await opened;
    expectFocus(second);
    expect([log, page.isModal(popup), page.isPageUsable()]).to.eql([['focus second'], true, false]);
  });

  it('takes the first tab stop, or else the panel', async () => {
    const { checked } = await openPopup(`<a>No link</a><button disabled>Off</button><input hidden>
      <input type="radio" name="r"><input type="radio" name="r" id="checked" checked>`);
    expectFocus(checked);
    await page.closeAll();
    expectFocus(page.panelOf((await openPopup()).popup));
  });

  it('finds a control in a component that renders a moment late', async () => {
    customElements.define(
      'late-field',
      class extends LitElement {
        render = () => html`<input />`;
      },
    );
    const field = document.createElement('late-field');
    showPopupAsync(field);
    await page.shown();
    expectFocus(field.shadowRoot.querySelector('input'));
  });

  it('never tabs into the page', async () => {
    const { first, last } = await openPopup('<button id="first">1</button><button id="last">2</button>');
    await press('Tab');
    expectFocus(last);
    await press('Shift+Tab');
    expectFocus(first);
    expect(page.isPageUsable()).to.equal(false);
  });
});

describe('focus on a body that scrolls', () => {
  const content = '<p id="text" style="height: 900px">Terms</p><button id="ok" slot="footer">OK</button>';
  const kinds = { popup: content, page: `<popup-page id="inner" heading="Terms">${content}</popup-page>` };
  for (const [kind, markup] of Object.entries(kinds)) {
    it(`stays in a ${kind} whose content comes to fit, and the body is no longer a tab stop`, async () => {
      const { popup, inner = popup, text, ok } = await page.openPopup(markup);
      const body = page.partOf(inner, 'body');
      await page.until(() => body.tabIndex === 0);
      body.focus();
      text.style.height = '50px';
      await page.until(() => body.tabIndex < 0);
      await page.nextFrame();
      page.expectFocus(body);
      await press('Tab');
      page.expectFocus(ok);
    });
  }
});

describe('focus on dismissal', () => {
  it('is back before the promise settles, in a shadow root too, and the caller can move it', async () => {
    const { holder, popup, ok, other } = mount(`<div id="holder"></div><input id="other">${popupMarkup}`);
    holder.attachShadow({ mode: 'open' }).innerHTML = '<button>Open</button>';
    holder.shadowRoot.firstChild.focus();
    page.animate();
    const { answer } = await open(popup);
    const moved = answer.then(() => (expectFocus(holder.shadowRoot.firstChild), other.focus()));
    await click(ok);
    await moved;
    await page.closeAll();
    expectFocus(other);
  });

  it('goes to a clicked opener that did not take focus, as in Safari', async () => {
    const { opener } = mount(`<button id="opener" data-popup-show="popup">Open</button>${popupMarkup}`);
    opener.addEventListener('mousedown', (event) => event.preventDefault());
    await click(opener);
    await press('Escape');
    expectFocus(opener);
  });

  it('goes back to an editor whose toolbar left focus in it', async () => {
    const { opener, editor } = mount(
      `<input id="editor"><button id="opener" data-popup-show="popup">Link</button>${popupMarkup}`,
    );
    opener.addEventListener('mousedown', (event) => event.preventDefault());
    editor.focus();
    await click(opener);
    await press('Escape');
    expectFocus(editor);
  });

  it('falls back to the anchor when the opener is gone', async () => {
    const { item, menu, popup } = mount(
      `<button id="menu">Menu</button><p><button id="item">Item</button><button>Next</button></p>${popupMarkup}`,
    );
    item.focus();
    await open(popup, { anchor: menu });
    item.remove();
    await press('Escape');
    expectFocus(menu);
  });

  it("goes to the element that has taken the opener's id", async () => {
    const content = '<button>First</button><button id="edit">Edit</button>';
    const { row, edit, popup } = mount(`<p id="row">${content}</p>${popupMarkup}`);
    edit.focus();
    await open(popup);
    row.innerHTML = content;
    await press('Escape');
    expectFocus(row.lastElementChild);
  });

  it('falls back to the nearest thing that is left', async () => {
    const { second, third, popup } = mount(
      `<ul><li><button>1</button><li><button id="second">2</button><li><button id="third">3</button></ul>${popupMarkup}`,
    );
    second.focus();
    await open(popup);
    second.parentNode.remove();
    await press('Escape');
    expectFocus(third);
  });

  it('goes back to the first opener after a run of popups, and not in between', async () => {
    const { opener } = await openPopup();
    showPopupAsync(() => {});
    let returns = 0;
    opener.addEventListener('focus', () => returns++);
    await press('Escape');
    await press('Escape');
    expectFocus(opener);
    expect(returns).to.equal(1);
  });

  it('does not scroll to an opener that is out of sight', async () => {
    const { opener, popup } = mount(`<button id="opener" style="margin-bottom:3000px">Open</button>${popupMarkup}`);
    opener.focus();
    scrollTo(0, 900);
    await open(popup);
    await press('Escape');
    await page.closeAll();
    expectFocus(opener);
    expect(scrollY).to.equal(900);
  });
});
