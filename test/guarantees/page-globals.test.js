import { expect } from '@open-wc/testing';
import { loadPage } from '../support/frame.js';
import { click, press } from '../support/input.js';
import { boxOf, next, panelOf, until } from '../support/page.js';

const classic = '/dist/awaitable-popup.min.js';

/** Loads a page with this markup and this classic script of its own, and then the package. */
async function loadWith({ script = '', markup = '' }) {
  const view = await loadPage('late.html');
  const { head, body } = view.document;
  const create = (properties) => Object.assign(view.document.createElement('script'), properties);
  // WebKit cannot go back to a new frame's first entry once an earlier frame has been removed, so the page gets a second.
  view.history.pushState(null, '');
  const errors = [];
  view.addEventListener('error', (event) => errors.push(event.error?.message));
  view.addEventListener('unhandledrejection', (event) => errors.push(event.reason?.message));
  body.insertAdjacentHTML('beforeend', `<div style="height:2000px"></div>${markup}`);
  head.append(create({ textContent: script }));
  await next(head.appendChild(create({ src: classic })), 'load');
  return { view, body, errors, popups: view.AwaitablePopup };
}

async function untilModal(body) {
  const find = () => body.querySelector('app-popup[state=open]');
  await until(() => find() && panelOf(find()).matches(':modal') && !panelOf(find()).getAnimations().length);
  return find();
}

/** Shows and answers one popup of each main kind. */
async function expectPopupsToWork({ view, body, errors, popups }) {
  const toast = popups.toastAsync('Saved', { timeout: 60_000 });
  view.popup.append(view.document.createComment('Not its name'));
  const options = { history: true, endOnNavigation: true, sheet: 600, size: '300 auto' };
  const confirmed = popups.showPopupAsync('popup', options);
  const popup = await untilModal(body);
  expect([panelOf(popup).dataset.presentation, boxOf(popup).width]).to.eql(['floating', 300]);
  expect(panelOf(popup).getAttribute('aria-label')).to.equal('OK');
  view.history.back();
  expect((await confirmed).reason).to.equal('back');

  const chosen = popups.chooseAsync('Which?', ['Apple', 'Pear']);
  await untilModal(body);
  await press('Escape');
  expect(await chosen).to.equal(null);

  // At a point, because Floating UI needs the real `visualViewport` to follow an element, as the manual says.
  const picked = popups.menuAsync(['Rename', 'Delete'], { anchor: { x: 40, y: 40 } });
  await until(() => body.querySelector('[role=menuitem]')?.getClientRects().length);
  await press('d');
  await press('Enter');
  expect(await picked).to.equal('Delete');

  popups.dismissToasts();
  await toast;
  expect(errors).to.eql([]);
}

describe("among a page's own globals", () => {
  it('works after a script has declared every name that it can with const', async () => {
    const canBeDeclared = (name) => Object.getOwnPropertyDescriptor(window, name).configurable;
    const { contentWindow: blank } = document.body.appendChild(document.createElement('iframe'));
    const names = Object.getOwnPropertyNames(blank).filter((name) => name in window && canBeDeclared(name));
    blank.frameElement.remove();
    const declared = new Set([...names, 'navigation', 'Zone', 'CloseWatcher', 'CommandEvent']);
    // The test server adds a script of its own to the page, which needs `JSON`.
    for (const name of ['globalThis', 'eval', 'JSON']) declared.delete(name);
    const script = [...declared].map((name) => `const ${name} = ['Home', 'About'];`).join('');
    const scene = await loadWith({ script });
    expect(scene.view.eval('history')).to.eql(['Home', 'About']);
    await expectPopupsToWork(scene);
  });

  for (const script of [
    "var navigation = ['Home', 'About']",
    'var innerWidth = 1, innerHeight = 1',
    "var devicePixelRatio = 'high', visualViewport = {}, performance = [98, 87], event = 'Launch'",
    "var URL = '/api', CSS = 'p { color: red }'",
    'function Zone() {} function Event() {} function getSelection() {}',
    'function Node() {} function Element() {}',
  ]) {
    it(`works after: ${script}`, async () => {
      await expectPopupsToWork(await loadWith({ script }));
    });
  }

  it('works where elements have the ids of globals that the browser lacks', async () => {
    const names = ['navigation', 'CloseWatcher', 'CommandEvent', 'Zone'];
    const script = names.map((name) => `delete window.${name};`).join('');
    const scene = await loadWith({ script, markup: names.map((name) => `<nav id="${name}"></nav>`).join('') });
    expect(scene.view.navigation.localName).to.equal('nav');
    await expectPopupsToWork(scene);
  });

  it("works where forms hide the document's members", async () => {
    const names = `body head hidden activeElement adoptedStyleSheets readyState addEventListener getElementById
      getElementsByTagName querySelectorAll getSelection createRange createDocumentFragment`.split(/\s+/);
    const scene = await loadWith({ markup: names.map((name) => `<form name="${name}"></form>`).join('') });
    expect(scene.view.document.body.localName).to.equal('form');
    await expectPopupsToWork(scene);
  });

  it("does not hand its errors to a page's own reportError", async () => {
    const { view, body, popups } = await loadWith({ script: 'var calls = 0; function reportError() { calls++; }' });
    const logged = [];
    view.console.error = (error) => logged.push(error.message);
    const beforeDismiss = () => {
      throw new Error('From the guard');
    };
    popups.showPopupAsync('popup', { beforeDismiss });
    await untilModal(body);
    await click(view.ok);
    await until(() => logged.length + view.calls);
    expect([logged, view.calls]).to.eql([['From the guard'], 0]);
  });
});
