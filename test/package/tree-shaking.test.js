import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';
import { bundleAsUser } from '../../tools/build/bundle-as-user.js';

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
const marks = { presets: 'popup-message', translations: 'Abbrechen', pages: 'popup-page-back', mvvm: 'canExecute' };
const partsIn = (code) => Object.keys(marks).filter((part) => code.includes(marks[part]));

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
      const source = using('confirmAsync') + using('PopupNav', '/pages') + using('SafeCommand', '/mvvm');
      assert.deepEqual(partsIn(await bundle(source)), Object.keys(marks));
    });
  });
}
