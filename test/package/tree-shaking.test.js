import assert from 'node:assert/strict';
import { relative, sep } from 'node:path';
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
  'words of fields': 'Nothing to choose from',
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
      const source = [using('formAsync'), using('PopupNav', '/pages'), using('SafeCommand', '/mvvm')];
      assert.deepEqual(partsIn(await bundle([...source, ...Object.values(extras)].join(''))), Object.keys(marks));
    });

    for (const [part, source] of Object.entries(extras)) {
      it(`has no other optional part when only ${part} is used`, async () => {
        assert.deepEqual(partsIn(await bundle(source)), [part]);
      });
    }

    it('has no menus, toasts or drag for the ready-made popups and the pages', async () => {
      const parts = partsIn(await bundle(using('formAsync') + using('chooseAsync') + using('PopupNav', '/pages')));
      assert.deepEqual(parts, ['presets', 'translations', 'words of fields', 'pages']);
    });
  });
}

const base = ['core', 'platform', 'shared'];
const featuresOfMain = ['anchor', 'drawer', 'guests', 'history', 'modeless'].map((name) => `features/${name}`);

/** For each use, every folder of the package and every part of Lit that may add code to the bundle. */
const expectedFolders = [
  [using('showPopupAsync', '/core'), [...base, 'lit-element', 'lit-html']],
  [
    using('showPopupAsync'),
    [
      ...base,
      ...featuresOfMain,
      'features',
      'ui/extra-styles',
      'fields/styles',
      'loader/styles',
      'lit-element',
      'lit-html',
    ],
  ],
  [using('confirmAsync', '/dialogs'), [...base, 'dialogs', 'ui', 'fields/option-names', 'lit-element', 'lit-html']],
  [using('withLoaderAsync', '/dialogs'), [...base, 'loader', 'task', 'ui', 'lit-element', 'lit-html']],
  [
    using('menuAsync', '/menu'),
    [
      ...base,
      'menu',
      'ui',
      'features/anchor',
      'features/modeless',
      'features/drawer/settings',
      'lit-element',
      'lit-html',
    ],
  ],
  [using('toastAsync', '/toast'), ['platform', 'shared', 'toast', 'ui', 'lit-html']],
  [using('SafeCommand', '/mvvm'), ['platform', 'shared', 'mvvm']],
];

async function filesIn(source) {
  const { modules } = await chunkAsUser(source);
  const kept = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
  return kept.map((path) =>
    relative('.', path)
      .replaceAll(sep, '/')
      .replace(/^(dist|node_modules)\//, ''),
  );
}

// A mark proves only that its own file is gone. These find any statement that a bundler has to keep.
for (const [source, folders] of expectedFolders) {
  it(`takes code only from the folders that it needs: ${source.split(';')[0]}`, async () => {
    const files = (await filesIn(source)).filter((file) => file.includes('/') && !/^(@|lit\/)/.test(file));
    const folderOf = (file) => /^features\/[^/]+(?=\/)|^[^/]+/.exec(file)[0];
    const nameOf = (file) => folders.find((name) => `${name}.js` === file) ?? folderOf(file);
    assert.deepEqual([...new Set(files.map(nameOf))].sort(), folders.toSorted());
  });
}

it('the fakes bring no code that draws anything', async () => {
  const files = await filesIn("export * from 'awaitable-popup/testing';");
  assert.ok(files.includes('testing/fake-view.js'));
  assert.deepEqual(
    files.filter((file) => /^(@?lit|@floating-ui|core\/)/.test(file)),
    [],
  );
});

it('the React and Angular bindings bring no feature, unless the app uses PopupOutlet', async () => {
  async function hasFeatures(contents) {
    const options = { bundle: true, write: false, metafile: true, external: ['react', 'react-dom', '@angular/core'] };
    const { metafile } = await build({ ...options, stdin: { contents, resolveDir: process.cwd() } });
    return Object.keys(Object.values(metafile.outputs)[0].inputs).some((file) => file.startsWith('dist/features/'));
  }
  const react = using('Popup', '/react') + using('usePopup', '/react');
  const angular = using('injectPopup', '/angular') + using('PopupDirective', '/angular/directives');
  assert.equal(await hasFeatures(react + angular), false);
  assert.equal(await hasFeatures(using('PopupOutlet', '/react')), true);
});
