import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { confirmAsync } from '../../src/index.js';
import '../../src/pages.js';
import { expectAccessible } from '../support/axe.js';
import { click, doubleClick, press, type } from '../support/input.js';
import * as page from '../support/page.js';

const { boxOf, expectFocus, isSeen, mount, next, nextFrame, panelOf, partOf, rejection, until } = page;
const markup = `<popup-nav id="nav">
  <popup-page id="cart" heading="Cart"><input id="note" aria-label="Note"><button id="forward" slot="footer" data-popup-push="pay">Next</button></popup-page>
  <popup-page id="pay" heading="Pay"><p style="height:150px">Card</p><button id="done" slot="footer" data-popup-pop="paid">Done</button></popup-page>
  <popup-page id="help" heading="Help">Help</popup-page>
</popup-nav>`;
const openNav = (attributes = '') => page.openPopup(markup, `size="320 auto" ${attributes}`);
const goBack = (popup) => panelOf(popup).dispatchEvent(new Event('cancel', { cancelable: true }));
const reasonsOf = async (answers) => (await Promise.all(answers)).map(({ reason }) => reason);

describe('<popup-page>', () => {
  it('fills a popup, names it, scrolls between its bar and footer, and closes it', async () => {
    const { popup, it, foot, answer } = await page.openPopup(
      '<popup-page id="it" heading="<b>Terms</b>"><p style="height:2000px">Long</p><button id="foot" slot="footer">OK</button></popup-page>',
    );
    const body = partOf(it, 'body');
    await until(() => body.tabIndex === 0);
    expect([panelOf(popup).ariaLabel, isSeen(partOf(it, 'back'))]).to.eql(['<b>Terms</b>', false]);
    expect([boxOf(it).width, boxOf(foot).bottom < 600]).to.eql([boxOf(popup).width - 2, true]);
    await expectAccessible(popup);
    await click(partOf(it, 'close'));
    expect((await answer).reason).to.equal('dismiss');
  });
});

describe('<popup-nav>', () => {
  it('works from markup alone, and focus and the name follow the page', async () => {
    const { popup, nav, pay, forward, done } = await openNav();
    const popped = next(pay, 'popped');
    expect([nav.depth, isSeen(done), panelOf(popup).ariaLabel]).to.eql([1, false, 'Cart']);
    await click(forward);
    await nextFrame();
    expect([nav.depth, isSeen(forward), panelOf(popup).ariaLabel]).to.eql([2, false, 'Pay']);
    expectFocus(partOf(pay, 'heading'));
    await expectAccessible(popup);
    await click(done);
    expect([(await popped).detail.result, nav.depth, panelOf(popup).ariaLabel]).to.eql(['paid', 1, 'Cart']);
    expectFocus(forward);
  });

  it('keeps the input and scroll of a covered page, which is inert, and moves or marks no page', async () => {
    page.animate();
    const { nav, cart, note } = await openNav();
    cart.insertAdjacentHTML('beforeend', '<p style="height:2000px"></p>');
    await nextFrame();
    note.focus();
    await type('gift');
    partOf(cart, 'body').scrollTop = 1500;
    const before = nav.outerHTML;
    const answer = nav.pushAsync('help');
    note.focus();
    expect(page.focused() === note).to.equal(false);
    await until(() => !isSeen(note) && !nav.getAnimations().length);
    nav.pop(0);
    expect((await answer).result).to.equal(0);
    await until(() => nav.shadowRoot.children.length === 1 && !nav.getAnimations().length);
    expect([note.value, partOf(cart, 'body').scrollTop, nav.outerHTML]).to.eql(['gift', 1500, before]);
  });

  const button = html`<button autofocus data-popup-pop="yes">Yes</button>`;
  const element = (tag) =>
    Object.assign(document.createElement(tag), { innerHTML: '<button autofocus data-popup-pop="yes">Yes</button>' });
  const sources = {
    'a Lit template': () => button,
    'a template': () => element('template'),
    'a detached node': () => element('div'),
    'a detached page': () => Object.assign(element('popup-page'), { heading: 'Sure?' }),
    'an async function': () => () => nextFrame().then(() => button),
    'a function that gives a page':
      () =>
      ({ dismiss }) =>
        html`<popup-page heading="Sure?"><button autofocus @click=${() => dismiss('yes')}>Yes</button></popup-page>`,
  };
  for (const [name, make] of Object.entries(sources)) {
    it(`pushes ${name}, twice running, and takes it out afterwards`, async () => {
      const { popup, nav } = await openNav();
      const source = make();
      for (let times = 0; times < 2; times++) {
        const answer = nav.pushAsync(source, { heading: 'Sure?' });
        await nextFrame();
        await until(() => page.focused().textContent === 'Yes');
        const bars = [...nav.querySelectorAll('popup-page')].filter(
          (each) => partOf(each, 'back') && isSeen(partOf(each, 'back')),
        );
        expect([bars.length, panelOf(popup).ariaLabel]).to.eql([1, 'Sure?']);
        const answered = press('Enter');
        expect((await answer).result).to.equal('yes');
        await answered;
      }
      await until(() => nav.children.length === 3);
    });
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`slides, and changes size smoothly, in ${dir}`, async () => {
      const { popup, nav, pay } = await openNav(`dir="${dir}"`);
      page.animate('400ms');
      const start = boxOf(popup).height;
      nav.pushAsync(pay);
      await until(() => nav.getAnimations().length);
      for (const animation of [...nav.getAnimations(), ...nav.shadowRoot.getAnimations()]) animation.currentTime = 100;
      const [offset, between] = [boxOf(pay).left - boxOf(nav).left, boxOf(popup).height];
      await until(() => !nav.getAnimations().length);
      expect(Math.sign(offset)).to.equal(dir === 'rtl' && CSS.supports('selector(:dir(rtl))') ? -1 : 1);
      expect(between).to.be.above(start).and.below(boxOf(popup).height);
    });
  }

  page.itWithMedia({ reducedMotion: 'reduce' }, 'is still under reduced motion', async () => {
    const { nav } = await openNav();
    page.animate('5s');
    nav.pushAsync('pay');
    await nextFrame();
    expect([...nav.getAnimations(), ...nav.shadowRoot.getAnimations()]).to.eql([]);
  });

  it('pushes once on a double click, which does not press what has slid under it', async () => {
    const { nav, forward } = await page.openPopup(markup, 'size="320 400"');
    await doubleClick(forward);
    expect(nav.depth).to.equal(2);
  });

  it('leaves focus alone when a page is pushed while its popup is closed', async () => {
    const { nav, field } = mount(`<input id="field"><app-popup>${markup}</app-popup>`);
    field.focus();
    nav.pushAsync(() => {});
    await nextFrame();
    expectFocus(field);
  });

  it('stands on its own, where the root has no button and cannot be popped', async () => {
    const { nav, cart, pay } = mount(markup);
    nav.pop();
    const answer = nav.pushAsync('pay');
    await nextFrame();
    await click(partOf(pay, 'back'));
    expect([await answer, nav.depth]).to.eql([{ result: undefined, isLightDismissed: true, reason: 'back' }, 1]);
    expect([partOf(cart, 'back'), partOf(cart, 'close')].some(isSeen)).to.equal(false);
  });
});

describe('every page settles', () => {
  it('on a pop during its push, and can be pushed again at once', async () => {
    page.animate();
    const { nav, done, forward } = await openNav();
    const first = [nav.pushAsync('pay'), nav.pushAsync('pay')];
    nav.pop('early');
    const again = nav.pushAsync('pay');
    expect((await Promise.all(first)).map(({ result }) => result)).to.eql(['early', 'early']);
    await until(() => !isSeen(forward) && !nav.getAnimations().length && !nav.shadowRoot.getAnimations().length);
    await click(done);
    expect((await again).result).to.equal('paid');
  });

  it('on a pop at the root, which answers the popup', async () => {
    const { nav, answer } = await openNav();
    nav.pop('all');
    expect((await answer).result).to.equal('all');
  });

  it("with the popup's outcome, if it was pushed as the first", async () => {
    const { nav } = await page.openPopup('<popup-nav id="nav"></popup-nav>');
    const answer = nav.pushAsync(html`First`);
    await press('Escape');
    expect((await answer).reason).to.equal('escape');
  });

  it('on dismissal in mid-stack, and the popup opens at its root again', async () => {
    page.animate();
    const { popup, nav, forward } = await openNav();
    const answers = [nav.pushAsync('pay'), nav.pushAsync('help')];
    // By the time that `press` resolves, the popup may have finished closing.
    const pushedWhileClosing = next(popup, 'dismissed').then(() => nav.pushAsync('pay'));
    await press('Escape');
    expect(await reasonsOf([...answers, pushedWhileClosing])).to.eql(['removed', 'removed', 'removed']);
    await page.open(popup);
    await until(() => isSeen(forward));
    expect(nav.depth).to.equal(1);
  });

  const endings = {
    close: ({ nav }) => nav.popToRoot(),
    removed: ({ pay }) => pay.remove(),
    'removed ': ({ nav }) => nav.remove(),
  };
  for (const [reason, end] of Object.entries(endings)) {
    it(`as ${reason.trim()}, with no veto, on ${String(end).split('=> ')[1]}`, async () => {
      const parts = await openNav();
      const answers = ['pay', 'help'].map((id) => parts.nav.pushAsync(id, { beforeDismiss: () => false }));
      end(parts);
      expect(await reasonsOf(answers)).to.eql([reason.trim(), reason.trim()]);
    });
  }

  it('by rejecting for an abort, failing content or misuse, and the stack is as it was', async () => {
    const { nav } = await openNav();
    const controller = new AbortController();
    const aborted = nav.pushAsync('pay', { signal: controller.signal });
    controller.abort('enough');
    const elsewhere = mount('<popup-page id="stray"></popup-page>').stray;
    const failures = [
      aborted,
      nav.pushAsync(() => Promise.reject('broken')),
      ...['nope', 'cart', elsewhere, 7].map((bad) => nav.pushAsync(bad)),
    ];
    const causes = (await Promise.all(failures.map(rejection))).map((cause) => cause.code ?? cause);
    expect([causes, nav.depth]).to.eql([
      ['enough', 'broken', 'not-found', 'bad-source', 'bad-source', 'bad-source'],
      1,
    ]);
  });
});

describe('Back and guards', () => {
  it('Back pops a page before it dismisses the popup', async () => {
    const { popup, nav, answer } = await openNav();
    const answers = [nav.pushAsync('pay'), nav.pushAsync('help')];
    const depths = [0, 1].map(() => (goBack(popup), nav.depth));
    expect([depths, popup.open, await reasonsOf(answers)]).to.eql([[2, 1], true, ['back', 'back']]);
    goBack(popup);
    expect((await answer).reason).to.equal('back');
  });

  it('Back pops even when the popup cannot be light-dismissed', async () => {
    const { popup, nav } = await openNav('light-dismiss="none"');
    nav.pushAsync('pay');
    goBack(popup);
    goBack(popup);
    expect([nav.depth, popup.open]).to.eql([1, true]);
  });

  it("a page's guard can ask a question, though the user has not touched the popup", async () => {
    const { popup, nav } = await openNav();
    const answer = nav.pushAsync('pay', { beforeDismiss: () => confirmAsync('Discard?') });
    goBack(popup);
    await press('Enter');
    expect([(await answer).reason, popup.state, popup.busy]).to.eql(['back', 'open', false]);
  });

  it("a page's guard holds against a pop, and against the popup's dismissal", async () => {
    const { popup, nav } = await openNav();
    const asked = [];
    const answer = nav.pushAsync('pay', { beforeDismiss: async ({ reason }) => asked.push(reason) > 2 });
    nav.pop();
    await press('Escape');
    expect([nav.depth, popup.open]).to.eql([2, true]);
    goBack(popup);
    expect([(await answer).reason, asked]).to.eql(['back', ['dismiss', 'escape', 'back']]);
  });
});
