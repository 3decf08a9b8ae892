import { expect } from '@open-wc/testing';
import { loadPage } from '../support/frame.js';
import { click, press } from '../support/input.js';
import { boxOf, isSeen, next, takeWarnings, until } from '../support/page.js';

const classic = '/dist/awaitable-popup.min.js';

function addScript(view, src, type = '') {
  const script = Object.assign(view.document.createElement('script'), { src, type });
  view.document.head.append(script);
  return next(script, 'load');
}

const importIn = (view, url) => view.eval(`import('${url}')`);

describe('loading', () => {
  it('works from the head, in order, before the body exists', async () => {
    const view = await loadPage('head.html');
    const host = view.document.querySelector('popup-host');
    const texts = [];
    while (host.current) {
      texts.push(host.current.textContent);
      await press('Escape');
    }
    expect(texts).to.eql(['First', 'Second', 'Declared']);
    expect((await Promise.all(view.answers)).map(({ reason }) => reason)).to.eql(['escape', 'escape']);
  });

  it('shows nothing before the script, and takes up properties that were set by then', async () => {
    const view = await loadPage('late.html');
    expect(isSeen(view.ok)).to.equal(false);
    Object.assign(view.popup, { size: { width: 222 }, open: true });
    await Promise.all([next(view.popup, 'opened'), addScript(view, classic)]);
    expect([boxOf(view.popup).width, isSeen(view.ok)]).to.eql([222, true]);
  });

  it('gives two copies one slot, even under other tag names', async () => {
    const view = await loadPage('late.html');
    await addScript(view, classic);
    const copy = await importIn(view, '/src/elements.ts');
    copy.definePopupElements();
    copy.definePopupElements({ popup: 'their-popup', host: 'their-host' });
    const theirs = view.document.createElement('their-popup');
    const answers = [copy.showPopupAsync('popup'), view.AwaitablePopup.showPopupAsync(theirs)];
    expect([view.popup.state, theirs.state]).to.eql(['open', 'waiting']);
    await click(view.ok);
    await press('Escape');
    expect((await Promise.all(answers)).map(({ reason }) => reason)).to.eql(['dismiss', 'escape']);
  });

  it("applies one copy's defaults to the other's popups", async () => {
    const view = await loadPage('late.html');
    await addScript(view, classic);
    const copy = await importIn(view, '/src/elements.ts');
    const undo = copy.setPopupDefaults({ lightDismiss: 'none' });
    const answer = view.AwaitablePopup.showPopupAsync('popup');
    await press('Escape');
    await click(view.ok);
    undo();
    expect((await answer).reason).to.equal('dismiss');
  });

  it('registers nothing from /elements until asked, and then uses the names it is given', async () => {
    const view = await loadPage('late.html');
    const { definePopupElements, showPopupAsync } = await importIn(view, '/src/elements.ts');
    const error = await showPopupAsync(() => {}).catch((error) => error);
    expect(error.message).to.include('definePopupElements');
    definePopupElements({ popup: 'my-popup', host: 'my-host' });
    showPopupAsync(() => {});
    await until(() => view.document.querySelector('my-host > my-popup[state=open]'));
    expect([view.customElements.get('app-popup'), view.customElements.get('popup-host')]).to.eql([
      undefined,
      undefined,
    ]);
  });

  it('warns, and does not throw, when the app owns the name already', async () => {
    const view = await loadPage('late.html');
    view.console.warn = console.warn;
    view.customElements.define('app-popup', class extends view.HTMLElement {});
    await addScript(view, classic);
    // The ready-made popups try the name again in the next task.
    await new Promise((resolve) => view.setTimeout(resolve));
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/<app-popup> is taken.*definePopupElements/);
  });
});

describe('in a page that is not UTF-8', () => {
  for (const charset of ['windows-1252', 'shift_jis', 'gbk', 'euc-kr', 'koi8-r', 'utf-16le', 'utf-16be']) {
    it(`the classic script has the same words and reads the same marks, in ${charset}`, async () => {
      const view = await loadPage('late.html');
      // A script takes its page's encoding, or as here the one that it is served with.
      const bytes = await (await fetch(`${classic}?unchanged`)).arrayBuffer();
      await addScript(view, URL.createObjectURL(new Blob([bytes], { type: `text/javascript;charset=${charset}` })));
      view.document.documentElement.lang = 'ja';
      view.AwaitablePopup.confirmAsync('Sure?', { size: '320×200' });
      const popup = view.document.querySelector('[state=open]');
      const { width, height } = boxOf(popup);
      expect([popup.querySelector('button').textContent.trim(), width, height]).to.eql(['キャンセル', 320, 200]);
    });
  }

  it('both one-file bundles are ASCII, but for a byte order mark', async () => {
    for (const url of [classic, '/dist/awaitable-popup.esm.min.js']) {
      expect((await (await fetch(`${url}?unchanged`)).text()).match(/[^\0-~]+/g)).to.equal(null);
    }
  });
});

describe("under default-src 'self' with Trusted Types", () => {
  it('works with no violation', async () => {
    const view = await loadPage('strict.html?csp');
    const violations = [];
    view.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
    const { document } = view;
    await Promise.all([next(view.popup, 'opened'), click(document.getElementById('opener'))]);
    expect(boxOf(view.popup).width).to.equal(280);
    const noted = view.AwaitablePopup.showPopupAsync('note', { timeout: 1, className: 'x' });
    await Promise.all([next(view.popup, 'closed'), click(view.ok), noted]);

    // Violations come in order, so this one on purpose shows both that the policy is in force and that none came before.
    document.body.setAttribute('style', 'color:red');
    await until(() => violations.length);
    expect(violations).to.eql(['style-src-attr']);
  });
});
