import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { closestPopup, PopupError, showPopupAsync } from '../../src/index.js';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';

const { closeAll, host, mount, nextFrame, rejection, shown, takeErrors } = page;
const button = '<button data-popup-dismiss="yes">Yes</button>';
const parse = (markup) => document.createRange().createContextualFragment(markup);
const detached = (markup) => {
  const fragment = parse(markup);
  return fragment.removeChild(fragment.firstChild);
};

describe('sources', () => {
  const sources = {
    'a popup': () => mount(`<app-popup id="it">${button}</app-popup>`).it,
    'a detached popup': () => detached(`<app-popup>${button}</app-popup>`),
    "a popup's id": () => mount(`<app-popup id="1.a b">${button}</app-popup>`) && '1.a b',
    "a template's id with #": () => mount(`<template id="it">${button}</template>`) && ' #it ',
    'a template': () => mount(`<template id="it">${button}</template>`).it,
    'a detached node': () => detached(button),
    'a fragment': () => parse(`<p>Sure?</p>${button}`),
    'a Lit template': () => html`<button slot="footer" data-popup-dismiss="yes">Yes</button>`,
    'a function that gives a node': () => () => detached(button),
    'a function that gives a Lit template':
      () =>
      ({ dismiss }) =>
        html`<button @click=${() => dismiss('yes')}>Yes</button>`,
    'a function that renders':
      () =>
      ({ container }) =>
        container.append(parse(button)),
    'an async function': () => () => nextFrame().then(() => detached(button)),
  };
  for (const [name, make] of Object.entries(sources)) {
    it(`shows ${name}, and leaves nothing in the host`, async () => {
      const answer = showPopupAsync(make(), { size: 240 });
      const popup = await shown();
      await page.until(() => popup.querySelector('button') === page.focused());
      expect(page.boxOf(popup).width).to.equal(240);
      await click(page.focused());
      expect((await answer).result).to.equal('yes');
      await closeAll();
      expect(host().childElementCount).to.equal(0);
    });
  }

  it('shows a declared popup where it stands', async () => {
    const { root, it } = mount('<app-popup id="it">Hi</app-popup>');
    const moves = new MutationObserver(() => expect.fail('The popup was moved'));
    moves.observe(root, { childList: true });
    showPopupAsync(it);
    await shown();
    await closeAll();
    expect([it.parentNode === root, moves.takeRecords()]).to.eql([true, []]);
    moves.disconnect();
  });

  for (const markup of [button, `<app-popup>${button}</app-popup>`]) {
    it(`shows ${markup.split(/[ >]/)[0]}> again during its exit or once closed, then gives it back`, async () => {
      page.animate();
      const node = detached(markup);
      const first = [showPopupAsync(node), showPopupAsync(node)];
      await shown();
      const second = Promise.all(first).then(() => showPopupAsync(node));
      await press('Enter');
      await shown();
      const third = new Promise((resolve) => {
        closestPopup(node).addEventListener('closed', () => resolve(showPopupAsync(node)), { once: true });
      });
      await press('Enter');
      await shown();
      await press('Enter');
      expect([(await second).result, (await third).result]).to.eql(['yes', 'yes']);
      await closeAll();
      expect(node.parentNode === null).to.equal(true);
    });
  }
});

describe('a content function', () => {
  it('runs at its turn, is aborted at the dismissal, and cleans up after closed', async () => {
    const log = [];
    await page.openPopup();
    showPopupAsync(({ container, signal }) => {
      page.record(container, log).push('called');
      signal.addEventListener('abort', () => log.push('aborted'));
      return () => log.push('cleaned');
    });
    expect(log).to.eql([]);
    await press('Escape');
    await page.until(() => log.includes('opened'));
    await closeAll();
    expect(log).to.eql(['called', 'opening', 'opened', 'aborted', 'dismissed', 'closed', 'cleaned']);
  });

  it('never runs if it is ended while waiting', async () => {
    await page.openPopup();
    const answer = showPopupAsync(() => expect.fail('The content ran'));
    host().dismissAll();
    expect((await answer).reason).to.equal('close');
  });

  it('rejects with what it throws, at once or later, and the next popup shows', async () => {
    const error = new Error('no chunk');
    const thrower = () => {
      throw error;
    };
    const failures = [thrower, async () => thrower()].map((content) => rejection(showPopupAsync(content)));
    showPopupAsync(html`Next`);
    expect(await Promise.all(failures)).to.eql([error, error]);
    expect((await shown()).textContent).to.equal('Next');
  });

  it('can be left while it loads, and is still cleaned up', async () => {
    const loading = Promise.withResolvers();
    const answer = showPopupAsync(() => loading.promise);
    expect(page.isSeen(page.panelOf(await shown()))).to.equal(false);
    await press('Escape');
    expect((await answer).reason).to.equal('escape');
    await closeAll();
    await new Promise((cleanUp) => loading.resolve(() => cleanUp()));
  });

  it('has a failure after the dismissal reported, unless it only heeded its signal', async () => {
    const error = new Error('late');
    for (const fail of [() => Promise.reject(error), (signal) => signal.throwIfAborted()]) {
      showPopupAsync(({ signal }) => page.next(signal, 'abort').then(() => fail(signal)));
      await closeAll();
      await nextFrame();
    }
    expect(takeErrors()).to.eql([error]);
  });

  it('may ask a question before it renders', async () => {
    const answer = showPopupAsync(async ({ dismiss }) => dismiss((await showPopupAsync(detached(button))).result));
    await click((await shown()).firstChild);
    expect((await answer).result).to.equal('yes');
  });
});

describe('misuse', () => {
  const inside =
    (wrapper, tag = 'div') =>
    () =>
      showPopupAsync(mount(`<${wrapper}><app-popup id="it">Hi</app-popup></${tag}>`).it);
  const misuses = [
    ['not-found', 'an unknown id', () => showPopupAsync('nope'), '"nope"'],
    ['not-found', 'markup', () => showPopupAsync('<b>Hi</b>'), '"<b>Hi</b>"'],
    ['not-found', 'a selector', () => mount('<app-popup class="x"></app-popup>') && showPopupAsync('.x'), '".x"'],
    ['not-found', 'an unknown anchor', () => showPopupAsync(html`Hi`, { anchor: 'gone' }), '"gone"'],
    ['not-found', 'a detached anchor', () => showPopupAsync(html`Hi`, { anchor: detached(button) }), '<button>'],
    ['bad-source', 'a node in the page', () => showPopupAsync(mount('<p id="it">Hi</p>').it), '<p id="it">'],
    ['bad-source', "another element's id", () => mount('<p id="it">Hi</p>') && showPopupAsync('it'), '<p id="it">'],
    ['bad-source', 'a function that gives a node in the page', () => showPopupAsync(() => document.body), '<body>'],
    ['bad-source', 'null', () => showPopupAsync(null), 'null'],
    ['bad-source', 'an object', () => showPopupAsync({ title: 'Hi' }), '{"title":"Hi"}'],
    [
      'bad-source',
      'a controller for a signal',
      () => showPopupAsync(html`Hi`, { signal: new AbortController() }),
      'signal',
    ],
    ['hidden', 'a popup under display: none', inside('div hidden'), 'id="it"'],
    ['hidden', 'a popup in closed details', inside('details', 'details'), 'id="it"'],
    ['hidden', 'a popup in a closed dialog', inside('dialog', 'dialog'), 'id="it"'],
    ['hidden', 'a popup in a closed popup', inside('app-popup', 'app-popup'), 'id="it"'],
    [
      'hidden',
      'a popup in a detached tree',
      () => showPopupAsync(detached('<p><app-popup></app-popup></p>').firstChild),
      '<app-popup>',
    ],
  ];
  for (const [code, name, misuse, named] of misuses) {
    it(`rejects ${name} with ${code}, and leaves the page usable`, async () => {
      const error = await rejection(misuse());
      expect([error instanceof PopupError, error.code, page.isPageUsable()]).to.eql([true, code, true]);
      expect(error.message).to.include(named);
    });
  }

  it('does not replace the popup that is showing', async () => {
    const { popup } = await page.openPopup();
    await rejection(showPopupAsync(html`Hi`, { anchor: 'gone', whenBusy: 'replace' }));
    expect(popup.state).to.equal('open');
  });

  it('reads a list as className', async () => {
    showPopupAsync(html`Hi`, { className: ['a', 'b'] });
    expect((await shown()).className).to.equal('a b');
  });
});
