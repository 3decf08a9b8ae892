// Goes through each version of demo/server/ as a user would, with the built lazy script and the real htmx and Turbo.
import assert from 'node:assert/strict';
import { on } from 'node:events';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { startServer } from '../../demo/server/server.js';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { Visitor } from './support/visitor.js';

/** Chromium logs every reply with an error status, and 422 is how the server sends a form back. */
const refusedForm = /status of 422/;
const awkwardName = '<i>"R&D"</i>';

/** Runs in the page. Everything that the scenario looks at. */
function readPage() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map(({ textContent }) => textContent.trim());
  return {
    // Deferred scripts have run, the tags have their code, and neither htmx nor Turbo is in the middle of a swap.
    isReady:
      document.readyState === 'complete' &&
      all('app-popup:not(:defined), .htmx-request, .htmx-settling, [aria-busy=true]').length === 0,
    heading: texts('h1')[0],
    rows: texts('li > div > a'),
    popups: all('app-popup[state]').map((popup) => `${popup.id || 'question'} ${popup.getAttribute('state')}`),
    values: all('#editor input').map(({ value }) => value),
    errors: texts('#editor .error'),
    toasts: texts('.popup-toast-message'),
    focus: document.activeElement.id,
    isLocked:
      all('[inert]').length > 0 || all('html, body').some((root) => getComputedStyle(root).overflowY !== 'visible'),
  };
}

async function serve() {
  const { server, url } = await startServer();
  const posts = [];
  const [reply] = server.listeners('request');
  let released;
  server.off('request', reply).on('request', async (request, response) => {
    if (request.url.endsWith('/edit')) await released;
    reply(request, response);
  });
  const holdForms = () => {
    let release;
    released = new Promise((resolve) => (release = resolve));
    return release;
  };
  server.on('request', (request, response) => {
    if (request.method === 'POST') response.on('finish', () => posts.push(`${request.url} ${response.statusCode}`));
  });
  const nextPage = async () => {
    for await (const [{ headers }] of on(server, 'request', { signal: AbortSignal.timeout(10_000) })) {
      if (headers.accept?.startsWith('text/html')) return;
    }
  };
  return { url, posts, nextPage, holdForms, close: () => server.close().closeAllConnections() };
}

describe("the server-rendered demo's server", () => {
  let site;
  before(async () => (site = await serve()));
  after(() => site.close());

  const post = (path, fields, headers) =>
    fetch(site.url + path, { method: 'POST', body: new URLSearchParams(fields), headers, redirect: 'manual' });

  it('serves nothing else of the checkout', async () => {
    const paths = ['/package.json', '/demo/server/server.js', '/node_modules/lit/index.js', '/dist/missing.js'];
    for (const path of paths) assert.equal((await fetch(site.url + path)).status, 404, path);
  });

  it('refuses a name that is only spaces, is taken or is too long', async () => {
    for (const name of ['', ' \t ', ' mobile APP ', 'a'.repeat(61)]) {
      assert.equal((await post('/plain/1/edit', { name })).status, 422, name);
    }
  });

  it('refuses a form from another site, and one for a project that is gone', async () => {
    assert.equal((await post('/plain/1/delete', {}, { origin: 'null' })).status, 403);
    assert.equal((await post('/plain/1/delete', {})).status, 303);
    assert.equal((await post('/plain/1/delete', {})).status, 404);
  });
});

for (const engine of chosenEngines()) {
  describe(`the server-rendered demo, in ${engine}`, () => {
    let browser, user, site, complaints;

    before(async () => {
      browser = await openBrowser(engine);
      user = new Visitor(browser);
    });

    beforeEach(async () => {
      site = await serve();
      await browser.reset();
      complaints = [];
      // WebKit's driver has no page, and no other way to hear the console.
      browser.page
        ?.on('pageerror', (error) => complaints.push(error.message))
        .on('console', (message) => /error|warn/.test(message.type()) && complaints.push(message.text()));
    });

    afterEach(() => site.close());
    after(() => browser?.close());

    /** Waits until the page is as expected. It polls from outside, since a page load ends any script that waits inside. */
    async function sees(expected) {
      const wanted = { isReady: true, ...expected };
      const deadline = Date.now() + 10_000;
      let actual;
      do {
        actual = await browser.evaluate(readPage).then(
          (page) => Object.fromEntries(Object.keys(wanted).map((key) => [key, page[key]])),
          (error) => error,
        );
      } while (!isDeepStrictEqual(actual, wanted) && Date.now() < deadline);
      assert.deepEqual(actual, wanted);
    }

    async function seesPopup(name, expected) {
      await sees({ popups: [`${name} open`], ...expected });
      await user.seesPopup();
    }

    async function openMenu(id) {
      await user.click(`#project-${id}`, ''); // The button has only an icon.
      await seesPopup(`menu-${id}`);
    }

    async function choose(id, item) {
      await openMenu(id);
      await user.click(`#menu-${id}`, item);
    }

    async function answer(words) {
      await seesPopup('question');
      await user.click('app-popup[state=open]', words);
    }

    async function retype(text) {
      await browser.press(['Control', 'a']);
      await browser.type(text);
    }

    async function dismissToasts() {
      await browser.evaluate(() => void window.AwaitablePopup.dismissToasts());
      await sees({ toasts: [] });
    }

    /** Toasts show in order, so a flash message that was going to show is there by the time that a later toast is. */
    async function seesNoFlash() {
      await browser.evaluate(() => void window.AwaitablePopup.toastAsync('Later', { timeout: 0 }));
      await sees({ toasts: ['Later'] });
      await dismissToasts();
    }

    async function traverse(direction, heading) {
      if (engine === 'webkit') await browser.send('POST', `/${direction}`, {});
      else await browser.evaluate((direction) => void setTimeout(() => history[direction]()), direction);
      await sees({ heading, popups: [], isLocked: false });
      await seesNoFlash();
    }

    for (const version of ['plain', 'htmx', 'turbo']) {
      it(`deletes, edits and goes back in the ${version} version`, async () => {
        const isPlain = version === 'plain';
        const success = isPlain ? 303 : 200;
        // WebKit's driver never returns from a script whose page is being left, unless it knows that a load has begun.
        const loading = (action) => Promise.all([isPlain && site.nextPage(), action()]);
        const newPosts = () => site.posts.splice(0);
        await browser.goto(`${site.url}/${version}/`);
        await sees({ rows: ['Website redesign', 'Mobile app', 'Help centre', 'Annual report'] });

        // A refused delete sends nothing.
        await choose(3, 'Delete');
        await answer('Cancel');
        await sees({ popups: [], focus: 'actions-3', isLocked: false });
        assert.deepEqual(newPosts(), []);

        // An accepted one sends one request.
        await choose(3, 'Delete');
        await loading(() => answer('Delete'));
        const rows = ['Website redesign', 'Mobile app', 'Annual report'];
        await sees({ rows, popups: [], toasts: ['Deleted “Help centre”'], isLocked: false });
        assert.deepEqual(newPosts(), [`/${version}/3/delete ${success}`]);
        await dismissToasts();

        // The form comes back with its error, what was typed, and focus in the field that is wrong.
        await loading(() => choose(1, 'Edit'));
        await seesPopup('editor', { focus: 'name', isLocked: true });
        await retype('  ');
        await user.press('Tab');
        await retype(awkwardName);
        await loading(() => user.click('#editor', 'Save'));
        await seesPopup('editor', { errors: ['Enter a name.'], values: ['  ', awkwardName], focus: 'name' });
        assert.deepEqual(newPosts(), [`/${version}/1/edit 422`]);

        // It closes on success. Where the page stays, focus goes back to the row.
        await retype(awkwardName);
        await loading(() => user.press('Enter'));
        rows[0] = awkwardName;
        await sees({ rows, popups: [], toasts: [`Saved “${awkwardName}”`], isLocked: false });
        if (!isPlain) await sees({ focus: 'actions-1' });
        await dismissToasts();

        // The page is left from an open menu, with the flash message in its markup.
        await loading(() => choose(2, 'Open'));
        await sees({ heading: 'Mobile app' });
        await traverse('back', 'Projects');
        await traverse('forward', 'Mobile app');
        await traverse('back', 'Projects');

        // The page that came back still works, and the same popup serves another row.
        await loading(() => choose(4, 'Edit'));
        await seesPopup('editor', {
          values: ['Annual report', 'Figures, charts and the print edition'],
          focus: 'name',
        });
        await user.click('#editor', 'Cancel');
        await sees({ rows, popups: [], isLocked: false });

        // The previous row's form is gone while the next one loads.
        if (!isPlain) {
          const release = site.holdForms();
          await choose(2, 'Edit');
          await sees({ isReady: false, popups: ['editor open'], values: [] });
          release();
          await sees({ values: ['Mobile app', 'Offline mode for the spring release'], focus: 'name' });
        }

        assert.deepEqual(newPosts(), [`/${version}/1/edit ${success}`]);
        assert.deepEqual(
          complaints.filter((text) => !refusedForm.test(text)),
          [],
        );
      });
    }
  });
}
