import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { build as buildByVite } from 'vite';
import webpack from 'webpack';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { itBehavesAsEager } from './lazy-behaviours.js';
import { installPackage } from './support/install-package.js';
import { SlowServer } from './support/slow-server.js';
import { Visitor } from './support/visitor.js';

const lazyScript = 'node_modules/awaitable-popup/dist/awaitable-popup.lazy.min.js';
const isChunk = (path) => path.includes('/chunks/');

let app, site, cdn;
const write = (name, text) => writeFileSync(join(app.folder, name), text);

async function bundleByVite(name, specifier) {
  write(`${name}.js`, `import * as api from '${specifier}'; window.api = api;`);
  const output = { entryFileNames: 'app.js', chunkFileNames: 'chunks/[name]-[hash].js' };
  const build = { outDir: name, rollupOptions: { input: join(app.folder, `${name}.js`), output } };
  await buildByVite({ root: app.folder, base: `/${name}/`, configFile: false, logLevel: 'error', build });
}

async function bundleByWebpack() {
  const output = { path: join(app.folder, 'webpack'), filename: 'app.js', chunkFilename: 'chunks/[id].js' };
  const config = { mode: 'production', context: app.folder, entry: './vite.js', output };
  // Minifying takes long, and comes after the code has been split.
  const stats = await promisify(webpack)({ ...config, optimization: { minimize: false, chunkIds: 'named' } });
  assert.deepEqual(stats.compilation.errors, []);
}

before(async () => {
  app = installPackage();
  write(
    'watch.js',
    `window.problems = [];
    console.warn = (message) => problems.push(message);
    addEventListener('error', ({ error }) => problems.push(error?.code ?? String(error)));
    addEventListener('unhandledrejection', ({ reason }) => problems.push('unhandled ' + reason));
    addEventListener('securitypolicyviolation', ({ violatedDirective }) => problems.push(violatedDirective));
    document.documentElement.style.setProperty('--popup-duration', '0s');
    Object.defineProperty(window, 'api', { configurable: true, get: () => window.bundled ?? window.AwaitablePopup, set: (api) => (window.bundled = api) });`,
  );
  await bundleByVite('vite', 'awaitable-popup/lazy');
  await bundleByVite('eager', 'awaitable-popup');
  await bundleByWebpack();
  [site, cdn] = await Promise.all([SlowServer.start(app.folder, isChunk), SlowServer.start(app.folder, isChunk)]);
  site.policy = `default-src 'self'; script-src 'self' ${cdn.url}`;
});

after(() => {
  site?.close();
  cdn?.close();
  app?.remove();
});

let pages = 0;

/** Declares a suite whose pages load the package by the tag that `scriptTag` returns, with chunks from `serverOf()`. */
function describePages(title, engine, scriptTag, serverOf, declareTests) {
  describe(`${title}, in ${engine}`, () => {
    const context = {
      // WebKit hides the errors that a script from another origin reports, even with CORS.
      notLoaded: engine === 'webkit' ? 'null' : 'not-loaded',
      async open(markup = '', { hold = /./, missing } = {}) {
        const name = `page-${++pages}.html`;
        const head = `<!doctype html><meta charset="utf-8"><script src="watch.js"></script>${scriptTag()}`;
        write(name, `${head}<body><button id="opener">Open</button>${markup}`);
        await context.browser.reset();
        context.server.reset();
        context.server.hold(hold);
        context.server.missing = missing;
        await context.browser.goto(site.url + name);
      },
      takeProblems: () => context.browser.evaluate(() => window.problems.splice(0)),
      /** Adds markup as htmx would, once the page has loaded. */
      insert: (markup) =>
        context.browser.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), markup),
    };
    before(async () => {
      context.browser = await openBrowser(engine);
      context.user = new Visitor(context.browser);
      context.server = serverOf();
    });
    afterEach(async () => {
      context.server.release();
      assert.deepEqual(await context.takeProblems(), []);
    });
    after(() => context.browser?.close());
    declareTests(context);
  });
}

function itLoadsLate(context, { canRetry }) {
  const run = (...parts) => context.browser.evaluate(...parts);

  it('loads nothing until something is shown, and then not the other kinds', async () => {
    await context.open();
    context.server.release();
    await run(() => {
      const { api } = window;
      api.setPopupDefaults({ closeButton: true });
      api.setToastDefaults({ limit: 2 });
      api.watchContextMenu(document.body, () => {});
      api.interceptConfirms();
      api.dismissAll();
      api.dismissToasts();
      return fetch('watch.js').then(() => {});
    });
    assert.deepEqual(context.server.chunks, []);
    await run(() => void window.api.toastAsync('Saved'));
    await context.user.sees('.popup-toast');
    assert.equal(await run(() => customElements.get('app-popup') !== undefined), false);
  });

  it('checks the defaults once it has loaded', async () => {
    await context.open();
    await run(() => {
      window.api.setPopupDefaults({ motoin: 'zoom' });
      window.api.alertAsync('One');
    });
    context.server.release();
    await context.user.seesPopup();
    assert.match((await context.takeProblems()).join('|'), /^[^|]*"motoin"\. Did you mean "motion"\?$/);
  });

  it('keeps the order of calls when the later one could be shown first', async () => {
    await context.open();
    context.server.release();
    await run(async () => {
      await window.api.alertAsync('Loads the core', { timeout: 1 });
    });
    await context.user.seesNoPopup();
    context.server.hold();
    await run(() => {
      window.api.promptAsync('First');
      window.api.confirmAsync('Second');
    });
    context.server.release();
    await context.user.seesPopup();
    assert.match(await context.user.reads('app-popup[state=open]'), /^First/);
  });

  it('makes a declared popup wait for a feature, however it is opened', async () => {
    await context.open();
    context.server.release();
    await run(() => window.api.alertAsync('Loads the core', { timeout: 1 }));
    await context.insert(
      '<app-popup id="gone" drawer open>No</app-popup><app-popup id="side" drawer open>Hi</app-popup>',
    );
    await run(() => document.querySelector('#gone').remove());
    await context.user.seesPopup('side');
    assert.equal((await context.user.boxOf('#side')).height, await run(() => innerHeight));
  });

  it('needs no network after preloadPopups, and then shows in the same task', async () => {
    await context.open();
    context.server.release();
    await run(() => window.api.preloadPopups());
    context.server.reset();
    const state = await run(() => {
      window.api.toastAsync('Offline');
      window.api.chooseAsync('Fruit', ['Fig'], { search: true, sheet: true, snapPoints: '50% full' });
      return document.querySelector('app-popup').state;
    });
    await context.user.sees('.popup-toast');
    assert.deepEqual([state, context.server.chunks], ['open', []]);
  });

  it('rejects when a load fails, and still gives the result of a task', async () => {
    await context.open('', { missing: /./ });
    context.server.release();
    const results = await run(async () => {
      const { api } = window;
      const reported = new Promise((resolve) => addEventListener('error', resolve, { once: true }));
      const task = api.withLoaderAsync(reported.then(() => 'done'));
      const error = await api.confirmAsync('Sure?').catch((reason) => reason);
      return [error instanceof api.PopupError, error.code, await task];
    });
    assert.deepEqual([results, await context.takeProblems()], [[true, 'not-loaded', 'done'], [context.notLoaded]]);
  });

  if (!canRetry) return;
  it('tries a failed load again at the next call', async () => {
    await context.open('', { missing: /confirm/ });
    context.server.release();
    const ask = () => run(() => window.api.alertAsync('Hi', { timeout: 1 }).then(String, ({ code }) => code));
    assert.equal(await ask(), 'not-loaded');
    context.server.missing = undefined;

    assert.equal(await ask(), 'undefined');
  });
}

function itLoadsForMarkup(context) {
  const run = (...parts) => context.browser.evaluate(...parts);

  it('hides a declared popup, and does not lose a click that comes before its code', async () => {
    await context.open();
    await context.insert(`<button data-popup-show="actions">More</button>
      <app-popup id="actions" menu><button>Rename</button></app-popup>`);
    assert.equal((await context.user.boxOf('#actions')).height, 0);
    await context.user.click('body', 'More');
    await context.user.click('body', 'More');
    context.server.release();
    await context.user.sees('#actions[state=open][placed=bottom] [role=menuitem]');
  });

  it('sends nothing while the question loads, or if it cannot load', async () => {
    await context.open('', { missing: /confirm/ });
    await context.insert('<button id="delete" data-popup-confirm="Delete?">Delete</button>');
    await run(() => {
      window.deletions = 0;
      document.querySelector('#delete').addEventListener('click', () => window.deletions++);
    });
    await context.user.click('body', 'Delete');
    const reported = run(async () => {
      while (window.problems.length < 2)
        await new Promise((resolve) => addEventListener('error', resolve, { once: true }));
    });
    context.server.release();
    await reported;
    assert.deepEqual(
      [await context.takeProblems(), await run(() => window.deletions)],
      [[context.notLoaded, context.notLoaded], 0],
    );

    context.server.missing = undefined;

    await context.user.click('body', 'Delete');
    await context.user.seesPopup();
    await context.user.click('app-popup', 'OK');
    await context.user.seesNoPopup();
    assert.equal(await run(() => window.deletions), 1);
  });

  it('loads the tags that the page starts with, and those that come later', async () => {
    await context.open('<popup-toast>Saved</popup-toast><app-popup id="edit" open>Edit</app-popup>', { hold: /^$/ });
    await context.user.sees('.popup-toast');
    await context.user.seesPopup('edit');
    await context.insert('<div><popup-dismiss for="edit"></popup-dismiss></div>');
    await context.user.seesNoPopup();
  });

  it('shows a flash message in place if toasts cannot load', async () => {
    await context.open('', { missing: /./ });
    context.server.release();
    await run(async () => {
      document.body.insertAdjacentHTML('beforeend', '<popup-toast>Saved</popup-toast>');
      await new Promise((resolve) => addEventListener('error', resolve, { once: true }));
    });
    assert.deepEqual(await context.takeProblems(), [context.notLoaded]);
    assert.ok((await context.user.boxOf('popup-toast')).height > 0);
  });
}

const bundle = (name) => () => `<script type="module" src="${name}/app.js"></script>`;

describePages('the eager entry point', 'chromium', bundle('eager'), () => site, itBehavesAsEager);

describePages(
  'the lazy entry point through Vite',
  'chromium',
  bundle('vite'),
  () => site,
  (context) => {
    itBehavesAsEager(context);
    itLoadsLate(context, { canRetry: false });
  },
);

describePages(
  'the lazy entry point through webpack',
  'chromium',
  () => '<script src="webpack/app.js"></script>',
  () => site,
  (context) => {
    itBehavesAsEager(context);
    itLoadsLate(context, { canRetry: true });
  },
);

for (const engine of chosenEngines()) {
  const title = 'the lazy script, from another origin under a strict content security policy';
  describePages(
    title,
    engine,
    () => `<script crossorigin src="${cdn.url}${lazyScript}"></script>`,
    () => cdn,
    (context) => {
      itBehavesAsEager(context);
      itLoadsLate(context, { canRetry: true });
      itLoadsForMarkup(context);
    },
  );
}
