import { expect } from '@open-wc/testing';
import '../../src/drag.js';
import { formAsync, toastAsync } from '../../src/index.js';
import '../../src/pages.js';
import { click, mouseMove } from '../support/input.js';
import * as page from '../support/page.js';
import { laidOut, toast, useToasts } from '../support/toasts.js';

const { boxOf, partOf, until } = page;
const lasting = { timeout: 0 };
const content = '<p style="height:900px">Terms</p><button id="ok" slot="footer" data-popup-dismiss="ok">OK</button>';
const gapBelow = (element) => Math.round(innerHeight - boxOf(element).bottom);
const gapAbove = (footer) => Math.round(boxOf(footer).top - boxOf(toast('Saved')).bottom);

describe('toasts and a footer', () => {
  useToasts();

  const kinds = {
    'a sheet': ['sheet', content],
    'a drawer': ['drawer', content],
    'a modeless drawer': ['drawer modeless', content],
    'a tall popup': ['', content],
    'a page in a sheet': ['sheet', `<popup-page id="inner" heading="Terms">${content}</popup-page>`],
  };
  for (const [name, [attributes, markup]] of Object.entries(kinds)) {
    it(`keep clear of that of ${name} as it opens, and go back when it closes`, async () => {
      await page.resizeTo(360, 640);
      page.animate('30ms');
      toastAsync('Saved', lasting);
      const { popup, inner = popup, ok, answer } = await page.openPopup(markup, attributes);
      await until(() => gapAbove(partOf(inner, 'footer')) === 8);
      await click(ok);
      expect((await answer).result).to.equal('ok');
      await until(() => gapBelow(toast('Saved')) === 12);
    });
  }

  it('are clear of it in their first frame', async () => {
    const { popup } = await page.openPopup(content, 'drawer');
    toastAsync('Saved', lasting);
    await page.nextFrame();
    expect(gapAbove(partOf(popup, 'footer'))).to.equal(8);
  });

  it('stay clear while a sheet snaps', async () => {
    await page.resizeTo(360, 640);
    const { popup } = await page.openPopup(content, 'sheet snap-points="300 full"');
    toastAsync('Saved', lasting);
    await until(() => gapAbove(popup) === 8);
    popup.snap = 1;
    await until(() => boxOf(popup).top < 100 && gapAbove(partOf(popup, 'footer')) === 8);
    popup.snap = 0;
    await until(() => boxOf(popup).top > 300 && gapAbove(popup) === 8);
  });

  it('go above a short sheet, so that its question can be read', async () => {
    await page.resizeTo(360, 640);
    const { popup } = await page.openPopup('<p>Send it?</p><button slot="footer">OK</button>', 'sheet');
    toastAsync('Saved', lasting);
    await until(() => gapAbove(popup) === 8);
  });

  it('go to the far edge if they almost fit above a form, so that its fields can be used', async () => {
    await page.resizeTo(360, 640);
    for (const name of ['First', 'Second', 'Third']) toastAsync(name, { ...lasting, buttons: ['Undo'] });
    formAsync('Sign in', { user: {}, password: { type: 'password' }, remember: { type: 'checkbox' } });
    const popup = await page.shown();
    await until(() => Math.abs(boxOf(toast('First')).top - 12) <= 2);
    const { bottom } = boxOf(toast('Third'));
    expect(bottom, 'there is no room for all of them').to.be.above(boxOf(popup).top);
    expect(bottom).to.be.below(boxOf(popup.querySelector('input')).top);
  });

  it('follow the page that is on top in a <popup-nav>', async () => {
    const { nav, first, second } = page.mount(`<popup-nav id="nav" style="position:fixed;inset:0">
      <popup-page id="first">${content}</popup-page><popup-page id="second">Plain</popup-page></popup-nav>`);
    toastAsync('Saved', lasting);
    await until(() => partOf(first, 'footer') && gapAbove(partOf(first, 'footer')) === 8);
    nav.pushAsync(second);
    await until(() => gapBelow(toast('Saved')) === 24);
  });

  it('stay where they are if it is beside them, or far above', async () => {
    toastAsync('Saved', lasting);
    for (const [markup, attributes] of [
      [content, 'drawer="left" size="300 auto"'],
      ['<button slot="footer">OK</button>', ''],
    ]) {
      await page.openPopup(markup, attributes);
      await laidOut();
      expect(gapBelow(toast('Saved'))).to.equal(24);
      await page.closeAll();
    }
  });

  it('move down from the top, below one that is there', async () => {
    await page.resizeTo(360, 640);
    const { popup } = await page.openPopup('<button slot="footer">OK</button>', 'placement="top"');
    toastAsync('Saved', { ...lasting, placement: 'top' });
    await until(() => Math.round(boxOf(toast('Saved')).top - boxOf(popup).bottom) === 8);
  });

  it('do not slide from under the pointer when it goes', async () => {
    await page.openPopup(content, 'drawer');
    toastAsync('Saved', lasting);
    await laidOut();
    await mouseMove(toast('Saved'));
    const before = gapBelow(toast('Saved'));
    await page.closeAll();
    await laidOut();
    expect([before > 24, gapBelow(toast('Saved'))]).to.eql([true, before]);
    await mouseMove({ x: 5, y: 5 });
    await until(() => gapBelow(toast('Saved')) === 24);
  });
});

describe('--popup-toast-offset', () => {
  useToasts();

  it('is the gap to the edges, as one length or two, and over a modal too', async () => {
    const gaps = () => [gapBelow(toast('Saved')), Math.round(innerWidth - boxOf(toast('Saved')).right)];
    toastAsync('Saved', lasting);
    page.addStyle('body { --popup-toast-offset: 40px }');
    await laidOut();
    expect(gaps()).to.eql([40, 40]);
    page.addStyle('body { --popup-toast-offset: 72px 8px }');
    await page.openPopup();
    await laidOut();
    expect(gaps()).to.eql([72, 8]);
  });
});
