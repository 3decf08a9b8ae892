import assert from 'node:assert/strict';
import { basename, relative, sep } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';
import { bundleAsUser, chunkAsUser } from '../../tools/build/bundle-as-user.js';

async function bundleByEsbuild(contents) {
  const options = { bundle: true, minify: true, write: false, format: 'esm', logLevel: 'silent' };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: process.cwd() } });
  return outputFiles[0].text;
}

/** The tags that are defined once `code` has run in a page. */
function tagsAfter(code) {
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  window.eval(code);
  const tags = ['app-popup', 'popup-host', 'popup-page', 'popup-nav'].filter((tag) => window.customElements.get(tag));
  window.close();
  return tags;
}

const using = (name, entry = '') => `import { ${name} } from 'awaitable-popup${entry}'; globalThis.${name} = ${name};`;

/** For each optional part, text that survives minifying and is in no other part. */
const marks = {
  presets: 'popup-message',
  translations: 'Abbrechen',
  pages: 'popup-page-back',
  mvvm: 'canExecute',
  menus: 'popup-menu-item',
  toasts: 'popup-toast-stack',
  drag: 'nwse-resize',
};
const partsIn = (code) => Object.keys(marks).filter((part) => code.includes(marks[part]));

const extras = {
  menus: using('menuAsync'),
  toasts: using('toastAsync'),
  drag: `import 'awaitable-popup/drag'; ${using('showPopupAsync')}`,
};

for (const [bundler, bundle] of Object.entries({ Rollup: bundleAsUser, esbuild: bundleByEsbuild })) {
  describe(`a production bundle by ${bundler}`, () => {
    it('registers the tags for a bare import', async () => {
      assert.deepEqual(tagsAfter(await bundle(`import 'awaitable-popup';`)), ['app-popup', 'popup-host']);
    });

    it('registers the tags for a named import', async () => {
      assert.deepEqual(tagsAfter(await bundle(using('showPopupAsync'))), ['app-popup', 'popup-host']);
    });

    it('registers the pages for a bare import', async () => {
      assert.deepEqual(tagsAfter(await bundle(`import 'awaitable-popup/pages';`)), ['popup-page', 'popup-nav']);
    });

    it('registers nothing from /elements until it is asked to', async () => {
      const code = await bundle(using('definePopupElements', '/elements'));
      assert.deepEqual(tagsAfter(code), []);
      assert.deepEqual(tagsAfter(`${code};globalThis.definePopupElements()`), ['app-popup', 'popup-host']);
    });

    it('has no optional part when only showPopupAsync is used', async () => {
      assert.deepEqual(partsIn(await bundle(using('showPopupAsync'))), []);
    });

    it('has each optional part that is used', async () => {
      const source = [using('confirmAsync'), using('PopupNav', '/pages'), using('SafeCommand', '/mvvm')];
      assert.deepEqual(partsIn(await bundle([...source, ...Object.values(extras)].join(''))), Object.keys(marks));
    });

    for (const [part, source] of Object.entries(extras)) {
      it(`has ${part} alone of menus, toasts and drag when only that is used`, async () => {
        const found = partsIn(await bundle(source)).filter((name) => name in extras);
        assert.deepEqual(found, [part]);
      });
    }

    it('has no menus, toasts or drag for the ready-made popups and the pages', async () => {
      const parts = partsIn(await bundle(using('formAsync') + using('chooseAsync') + using('PopupNav', '/pages')));
      assert.deepEqual(parts, ['presets', 'translations', 'pages']);
    });
  });
}

// A mark proves only that its own file is gone. This finds any statement that a bundler has to keep.
it('takes not a byte from the files of an optional part when only showPopupAsync is used', async () => {
  const { modules } = await chunkAsUser(using('showPopupAsync'));
  const kept = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
  const files = kept.map((path) => relative('dist', path).replaceAll(sep, '/'));
  const optional = /^(menu|toast|presets|pages)\/|^(model|slot)\/.*(menu|toast|drag)|^drag|dragging/;
  assert.deepEqual(
    files.filter((file) => optional.test(file)),
    [],
  );
  // Sheets and drawers can be swiped away without /drag.
  assert.deepEqual(
    files
      .filter((file) => file.startsWith('behaviours/drag/'))
      .map((file) => basename(file, '.js'))
      .sort(),
    ['content-drags', 'release', 'swipe-panel', 'watch-drag'],
  );
});
