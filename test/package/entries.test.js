import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import webpack from 'webpack';
import { openBrowser } from '../../tools/browser/open-browser.js';
import { bundleAsUser } from '../../tools/build/bundle-as-user.js';
import { entries } from '../../tools/build/entries.js';
import { serveFolder } from '../../tools/static-server.js';
import { installPackage } from './support/install-package.js';
import { releasedImportMap } from './support/released.js';
import { Visitor } from './support/visitor.js';

const featuresOfMain = ['anchor', 'drawer', 'modeless', 'history', 'guests'];
const allFeatures = [...featuresOfMain, 'drag'];
const allFunctions = ['confirmAsync', 'menuAsync', 'toastAsync'];

/** What an app imports, in order, and what must then work. The empty name is the main entry. */
const apps = [
  { imports: ['core'] },
  ...allFeatures.map((feature) => ({ imports: ['core', feature], features: [feature] })),
  { imports: ['dialogs'], functions: ['confirmAsync'] },
  { imports: ['menu'], features: ['anchor', 'modeless'], functions: ['menuAsync'] },
  { imports: ['toast'], functions: ['toastAsync'], hasTags: false },
  { imports: ['elements'], features: featuresOfMain, functions: allFunctions, everyBundler: true },
  {
    imports: [...allFeatures.toReversed(), 'toast', 'menu', 'dialogs', 'core'],
    features: allFeatures,
    functions: allFunctions,
    everyBundler: true,
  },
  { imports: ['toast', 'drawer', '', 'dialogs', 'menu'], features: featuresOfMain, functions: allFunctions },
];

/** Features are imported for their effect alone, as an app would. */
function sourceOf({ imports, functions = [], hasTags = true }) {
  const specifierOf = (name) => (name ? `awaitable-popup/${name}` : 'awaitable-popup');
  const lines = imports.map((name, index) =>
    allFeatures.includes(name)
      ? `import '${specifierOf(name)}';`
      : `import * as entry${index} from '${specifierOf(name)}';`,
  );
  const home = { confirmAsync: 'dialogs', menuAsync: 'menu', toastAsync: 'toast' };
  const firstWithExports = imports.findIndex((name) => !allFeatures.includes(name));
  const from = (name) => `entry${imports.includes(name) ? imports.indexOf(name) : firstWithExports}`;
  for (const name of functions) lines.push(`window.${name} = ${from(home[name])}.${name};`);
  if (hasTags) lines.push(`window.showPopupAsync = ${from(imports.includes('') ? '' : 'core')}.showPopupAsync;`);
  if (imports.includes('elements')) lines.push('entry0.definePopupElements();');
  // Another entry point's, where there are several, so that a call shows that they share one table of words.
  lines.push(`window.setPopupMessages = entry${firstWithExports}.setPopupMessages;`);
  return lines.join('\n');
}

/** Runs in the page. Shows a popup that asks for a feature, and says whether the feature had its effect. */
async function tryFeature(feature) {
  const settings = {
    anchor: { anchor: 'opener' },
    drawer: { drawer: 'left' },
    modeless: { modeless: true },
    history: { history: true },
    guests: { guests: '#guest' },
    drag: { movable: true },
  };
  if (feature === 'anchor') document.querySelector('#opener').focus();
  const entriesBefore = history.length;
  const opened = new Promise((resolve) => addEventListener('opened', resolve, { capture: true, once: true }));
  window.answer = window.showPopupAsync(document.createTextNode('Hello'), { ...settings[feature], size: 200 });
  const { target: popup } = await opened;
  await new Promise((resolve) => setTimeout(resolve));
  const panel = popup.shadowRoot.querySelector('dialog');
  const guest = document.querySelector('#guest');
  const checks = {
    anchor: () => popup.getAttribute('placed') === 'bottom',
    drawer: () => panel.offsetLeft === 0 && panel.offsetHeight === innerHeight,
    modeless: () => !panel.matches(':modal'),
    history: () => history.length > entriesBefore,
    guests: () => guest.matches(':popover-open'),
    drag: () => popup.shadowRoot.querySelector('[part=move]') !== null,
  };
  return { works: checks[feature](), width: panel.offsetWidth };
}

/** Runs in the page. Each call shows one control that says "Yes", if the app's own words have reached it. */
function call(name) {
  window.setPopupMessages({ affirmative: 'Yes' });
  const calls = {
    confirmAsync: () => window.confirmAsync('Sure?'),
    menuAsync: () => window.menuAsync([{ label: 'Yes', value: true }]),
    toastAsync: async () => (await window.toastAsync('Sure?', { buttons: [{ label: 'Yes', value: true }] })).result,
  };
  window.answer = calls[name]();
}

describe('the entry points of the packed package', () => {
  let app, server, browser, user, warnings;

  async function bundleByWebpack(source) {
    writeFileSync(join(app.folder, 'webpack-app.js'), source);
    const output = { path: app.folder, filename: 'webpack.js' };
    // Minifying takes long, and comes after the unused modules have been dropped.
    const config = { mode: 'production', context: app.folder, entry: './webpack-app.js', output };
    const stats = await promisify(webpack)({ ...config, optimization: { minimize: false } });
    assert.deepEqual(stats.compilation.errors, []);
    return "import './webpack.js';";
  }

  const loaders = {
    'an import map': (source) => source,
    async esbuild(contents) {
      const stdin = { contents, resolveDir: app.folder };
      return (await build({ stdin, bundle: true, minify: true, write: false })).outputFiles[0].text;
    },
    Rollup: (source) => bundleAsUser(source, app.folder),
    webpack: bundleByWebpack,
  };

  let pages = 0;
  async function load(code) {
    const name = `page-${++pages}`;
    const ours = entries.map(({ specifier, path }) => [specifier, `./node_modules/awaitable-popup/${path}`]);
    const imports = { ...releasedImportMap('6d6c7a6'), ...Object.fromEntries(ours) };
    writeFileSync(join(app.folder, `${name}.js`), code);
    writeFileSync(
      join(app.folder, `${name}.html`),
      `<!doctype html><meta charset="utf-8"><style>:root { --popup-duration: 0s }</style>
      <script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="${name}.js"></script>
      <button id="opener">Open</button><div id="guest">Guest</div>`,
    );
    await browser.reset();
    warnings = [];
    browser.page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
    browser.page.on('pageerror', (error) => warnings.push(error.message));
    await browser.goto(`${server.url}${name}.html`);
  }

  async function assertFeature(feature, isImported) {
    // The size shows that the popup's other settings apply either way.
    assert.deepEqual(await browser.evaluate(tryFeature, feature), { works: isImported, width: 200 }, feature);
    await user.press('Escape');
    assert.equal(await browser.evaluate(async () => (await window.answer).reason), 'escape');
    await user.seesNoPopup();
    const named = warnings.splice(0).map((text) => /Add import 'awaitable-popup\/(\w+)'/.exec(text)?.[1] ?? text);
    assert.deepEqual(named, isImported ? [] : [feature]);
  }

  async function assertAnswers(name) {
    await browser.evaluate(call, name);
    const control = '.popup-affirmative, [role=menuitem]';
    await user.sees(control);
    assert.equal(await user.reads(control), 'Yes');
    const { x, y, width, height } = await user.boxOf(control);
    await browser.click({ x: x + width / 2, y: y + height / 2 });
    assert.equal(await browser.evaluate(() => window.answer), true);
    await user.seesNoPopup();
  }

  const hasTag = (tag) => browser.evaluate((name) => customElements.get(name) !== undefined, tag);

  before(async () => {
    app = installPackage();
    server = await serveFolder(app.folder);
    browser = await openBrowser('chromium');
    user = new Visitor(browser);
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    app?.remove();
  });

  for (const described of apps) {
    const { imports, features = [], functions = [], hasTags = true, everyBundler } = described;
    for (const loader of everyBundler ? Object.keys(loaders) : ['an import map', 'esbuild']) {
      it(`${imports.map((name) => name || 'main').join(' + ')}, through ${loader}`, async () => {
        await load(await loaders[loader](sourceOf(described)));
        for (const name of functions) await assertAnswers(name);
        assert.equal(await hasTag('app-popup'), hasTags);
        if (hasTags) for (const feature of allFeatures) await assertFeature(feature, features.includes(feature));
        assert.deepEqual(warnings, []);
      });
    }
  }

  for (const loader of Object.keys(loaders)) {
    it(`html, imported for its effect alone, through ${loader}`, async () => {
      await load(await loaders[loader](`import 'awaitable-popup/html';`));
      await browser.evaluate(() => {
        const markup = `<a id="link" href="#followed" data-popup-confirm="Sure?">Go</a><popup-toast>Saved</popup-toast>`;
        document.body.insertAdjacentHTML('beforeend', markup);
        document.querySelector('#link').click();
      });
      await user.sees('.popup-toast');
      await user.sees('.popup-affirmative');
      await user.press('Enter');
      await user.seesNoPopup();
      assert.deepEqual(
        [await browser.evaluate(() => location.hash), await hasTag('popup-dismiss'), warnings],
        ['#followed', true, []],
      );
    });
  }

  it('dialogs registers the tags at a first use in the same task as the import', async () => {
    await load(`import { confirmAsync } from 'awaitable-popup/dialogs';
      window.hadTag = customElements.get('app-popup') !== undefined;
      confirmAsync('Sure?');
      window.isOpen = document.querySelector('app-popup').state === 'open';`);
    assert.deepEqual(await browser.evaluate(() => [window.hadTag, window.isOpen]), [false, true]);
  });

  it('dialogs and menu use the names that the app chooses, and register no others', async () => {
    await load(`import { confirmAsync, setPopupMessages } from 'awaitable-popup/dialogs';
      import { menuAsync } from 'awaitable-popup/menu';
      import { definePopupElements } from 'awaitable-popup/elements';
      definePopupElements({ popup: 'my-popup', host: 'my-host' });
      Object.assign(window, { confirmAsync, menuAsync, setPopupMessages });`);
    for (const name of ['menuAsync', 'confirmAsync']) await assertAnswers(name);
    assert.deepEqual([await hasTag('my-popup'), await hasTag('app-popup')], [true, false]);
  });

  it('a feature that is imported late applies to a popup that is waiting, and to defaults that were set before', async () => {
    await load(`import { setPopupDefaults, showPopupAsync } from 'awaitable-popup/core';
      Object.assign(window, { setPopupDefaults, showPopupAsync });`);
    const boxes = await browser.evaluate(async () => {
      const show = (options) => window.showPopupAsync(document.createTextNode('Hello'), options);
      show();
      show({ drawer: ' LEFT ', whenBusy: 'queue' });
      window.setPopupDefaults({ sheet: 'yes' });
      show({ whenBusy: 'queue' });
      await import('awaitable-popup/drawer');
      const next = async () => {
        document.querySelector('popup-host').current.dismiss();
        await new Promise((resolve) => addEventListener('opened', resolve, { capture: true, once: true }));
        return document.querySelector('[state=open]').shadowRoot.querySelector('dialog').getBoundingClientRect();
      };
      return { drawerLeft: (await next()).left, sheetGap: Math.round(innerHeight - (await next()).bottom) };
    });
    assert.deepEqual([boxes, warnings], [{ drawerLeft: 0, sheetGap: 0 }, []]);
  });

  it('importing adds only the listeners that must exist before a popup does', async () => {
    await load('');
    const addedBy = (entry) =>
      browser.evaluate(async (specifier) => {
        const added = new Set();
        const { addEventListener: add } = EventTarget.prototype;
        EventTarget.prototype.addEventListener = function (type, ...rest) {
          if (this === window || this === document) added.add(type);
          add.call(this, type, ...rest);
        };
        await import(specifier);
        EventTarget.prototype.addEventListener = add;
        return [...added].sort().join();
      }, `awaitable-popup/${entry}`);
    for (const entry of ['toast', 'anchor', 'drawer', 'modeless', 'guests', 'drag']) {
      assert.equal(await addedBy(entry), '', entry);
    }
    assert.equal(await addedBy('core'), 'click,contextmenu,focusin,keydown,pointerdown');
    assert.match(await addedBy('history'), /popstate/);
  });
});
