import { expect } from '@open-wc/testing';
import { showPopupAsync } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import * as page from '../support/page.js';

const { isLocked, isModal, isPageUsable, mount, nextFrame, open, openPopup } = page;
const okButton = '<button id="ok" data-popup-dismiss="ok">OK</button>';

describe('a popup that is taken away', () => {
  const ways = {
    'is removed': ({ popup }) => popup.remove(),
    'loses its ancestor': ({ root }) => root.remove(),
    'is overwritten': ({ root }) => (root.innerHTML = ''),
    'has an ancestor hidden': ({ root }) => (root.style.display = 'none'),
    'is hidden': ({ popup }) => (popup.hidden = true),
    'is moved into something hidden': ({ popup }) => mount('<p id="box" hidden></p>').box.append(popup),
    'is hidden by a closed shadow root': ({ root }) => root.attachShadow({ mode: 'closed' }),
    'loses its slot': ({ root }) => root.attachShadow({ mode: 'open' }),
  };
  for (const [way, takeAway] of Object.entries(ways)) {
    it(`settles as removed, and frees the page, when it ${way}`, async () => {
      page.animate();
      const parts = await openPopup('Hi', '', { beforeDismiss: () => false });
      const closed = page.next(parts.popup, 'closed');
      takeAway(parts);
      expect([(await parts.answer).reason, isLocked(), isPageUsable()]).to.eql(['removed', false, true]);
      await closed;
    });

    it(`settles as removed when it ${way} while waiting or suspended`, async () => {
      for (const whenBusy of ['queue', 'stack']) {
        const parts = mount('<app-popup id="popup">Hi</app-popup>');
        const { other } = mount('<app-popup id="other">Other</app-popup>');
        if (whenBusy === 'queue') await open(other);
        const answer = parts.popup.showAsync();
        if (whenBusy === 'stack') await open(other, { whenBusy });
        takeAway(parts);
        await nextFrame();
        await press('Escape');
        expect([(await answer).reason, other.open]).to.eql(['removed', false]);
      }
    });
  }

  it('settles as removed when a temporary one is taken out of the host', async () => {
    const answer = showPopupAsync(() => {});
    (await page.shown()).remove();
    expect((await answer).reason).to.equal('removed');
  });

  it('settles as removed when the page swaps its whole body', async () => {
    const { answer } = await openPopup();
    const { body } = document;
    body.replaceWith(document.createElement('body'));
    page.afterTest(() => document.body.replaceWith(body));
    expect([(await answer).reason, isLocked(), isPageUsable()]).to.eql(['removed', false, true]);
  });
});

describe('a popup that is moved', () => {
  it('carries on, modal, with its focus, text and scroll position', async () => {
    const { root, popup, field, answer } = await openPopup(
      '<button>First</button><p style="height:900px"></p><input id="field">',
    );
    const log = page.record(popup);
    const body = page.partOf(popup, 'body');
    field.focus();
    await type('ab');
    await nextFrame();
    const { scrollTop } = body;
    root.prepend(popup);
    await nextFrame();
    expect([isModal(popup), isPageUsable(), log, body.scrollTop]).to.eql([true, false, [], scrollTop]);
    await type('c');
    expect(field.value).to.equal('abc');
    await page.clickBackdrop();
    expect((await answer).reason).to.equal('backdrop');
  });
});

describe('a page with ways of its own', () => {
  for (const where of ['inside', 'outside']) {
    it(`has its own modal dialog open, with the popup ${where} it`, async () => {
      const markup = `<app-popup id="popup">${okButton}</app-popup>`;
      const { own, opener, popup, ok } = mount(
        `<dialog id="own"><button id="opener" data-popup-show="popup">Open</button>${where === 'inside' ? markup : ''}</dialog>${where === 'inside' ? '' : markup}`,
      );
      own.showModal();
      for (const end of [() => press('Escape'), () => click(ok), page.clickBackdrop]) {
        await click(opener);
        page.expectFocus(ok);
        await Promise.all([page.next(popup, 'dismissed'), end()]);
        expect([popup.open, own.open]).to.eql([false, true]);
        page.expectFocus(opener);
      }
    });
  }

  const surroundings = [
    'inert',
    'style="transform:scale(.5);overflow:hidden;height:1px"',
    'style="visibility:hidden;pointer-events:none"',
    'style="contain:strict;opacity:0.1;filter:blur(5px)"',
  ];
  for (const attributes of surroundings) {
    it(`declares the popup inside <div ${attributes}>`, async () => {
      const { popup, ok } = mount(`<div ${attributes}><app-popup id="popup" size="200">${okButton}</app-popup></div>
        <div style="position:fixed;inset:0;z-index:2147483647"></div>`);
      const { answer } = await open(popup);
      expect([page.boxOf(popup).left, page.boxOf(popup).width]).to.eql([300, 200]);
      await click(ok);
      expect((await answer).result).to.equal('ok');
    });
  }

  it('keeps the popup in a closed shadow root', async () => {
    const root = mount('').root.attachShadow({ mode: 'closed' });
    root.innerHTML = `<app-popup><input>${okButton}</app-popup>`;
    const popup = root.firstChild;
    const ends = { dismiss: () => click(popup.lastChild), escape: () => press('Escape'), backdrop: page.clickBackdrop };
    for (const [reason, end] of Object.entries(ends)) {
      const { answer } = await open(popup);
      expect(root.activeElement?.localName).to.equal('input');
      await end();
      expect((await answer).reason).to.equal(reason);
    }
  });

  it('closes the native dialog behind our back', async () => {
    const { popup } = await openPopup();
    page.panelOf(popup).close();
    await page.next(page.panelOf(popup), 'close');
    await page.shown();
    expect([popup.state, isPageUsable()]).to.eql(['open', false]);
  });

  it('opens the popup from a menu that then closes', async () => {
    const { menu, item, toggle, popup } = mount(`<button id="toggle" popovertarget="menu">Menu</button>
      <div id="menu" popover><button id="item" data-popup-show="popup">Item</button></div><app-popup id="popup">Hi</app-popup>`);
    await click(toggle);
    await click(item);
    await page.shown();
    await press('Escape');
    expect([popup.open, page.isSeen(menu)]).to.eql([false, false]);
    page.expectFocus(toggle);
  });
});
