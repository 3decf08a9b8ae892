import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';
import { entries, manifest } from '../../tools/build/entries.js';
import { installPackage } from './support/install-package.js';
import { addPeers } from './support/peers.js';

const canRequireModules = process.features.require_module === true;
const asOlderNode = canRequireModules ? ['--no-experimental-require-module'] : [];
/** These frameworks are ES modules only, so no older Node can require them. */
const needsModules = /\/(angular|svelte)$/;

describe('the two formats of the installed package', () => {
  let app, folder;
  const read = (path) => readFileSync(join(folder, 'node_modules', manifest.name, path), 'utf8');

  /** The value of an expression, which may await, in a CommonJS script with no DOM. */
  function evaluate(expression, flags = []) {
    const script = `(async () => console.log(JSON.stringify(${expression})))()`;
    return JSON.parse(execFileSync(process.execPath, [...flags, '-e', script], { cwd: folder, stdio: 'pipe' }));
  }

  async function bundle(contents) {
    const stdin = { contents, resolveDir: folder };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
    return outputFiles[0].text;
  }

  before(() => {
    app = installPackage();
    folder = addPeers(app.folder);
  });
  after(() => app?.remove());

  // Like any Angular library, the directives load only with Angular's linker or compiler. test/frameworks has both.
  for (const { specifier, commonJsPath } of entries.filter(({ specifier }) => !specifier.endsWith('/directives'))) {
    const skip = needsModules.test(specifier) && !canRequireModules;
    it(`${specifier} has the same exports in CommonJS`, { skip }, () => {
      const [required, imported] = needsModules.test(specifier)
        ? evaluate(namesOf(`./node_modules/${manifest.name}/${commonJsPath}`, specifier))
        : evaluate(namesOf(specifier, specifier), asOlderNode);
      // A feature's entry point is imported only for its effect.
      assert.equal(imported.length === 0, /\/(anchor|drawer|modeless|history|guests|drag)$/.test(specifier));
      assert.deepEqual(required, imported);
    });
  }

  it('a Node that can require an ES module has one copy', { skip: !canRequireModules }, () => {
    assert.ok(evaluate(`require('awaitable-popup').AppPopup === (await import('awaitable-popup')).AppPopup`));
  });

  it('a bundle that both requires and imports has one copy', async () => {
    const code = await bundle(`import { AppPopup } from 'awaitable-popup';
      globalThis.isSame = AppPopup === require('awaitable-popup').AppPopup;`);
    const { window } = new JSDOM('', { runScripts: 'outside-only' });
    window.eval(code);
    assert.equal(window.isSame, true);
  });

  it('CommonJS has Lit once, and shares its classes between entry points', () => {
    const files = readdirSync(join(folder, 'node_modules', manifest.name, 'dist/cjs'), { recursive: true });
    const withLit = files.filter(
      (name) => name.endsWith('.js') && read(`dist/cjs/${name}`).includes('litHtmlVersions'),
    );
    assert.equal(withLit.length, 1);
    const isShared = `require('awaitable-popup').AppPopup === require('awaitable-popup/elements').AppPopup`;
    assert.ok(evaluate(isShared, asOlderNode));
  });

  it('CommonJS gives a server no DOM globals', () => {
    const types = `(require('awaitable-popup'), [typeof document, typeof HTMLElement, typeof customElements])`;
    assert.deepEqual(evaluate(types, asOlderNode), ['undefined', 'undefined', 'undefined']);
  });

  it("the React adapter, and no other entry point, starts with 'use client' in both", () => {
    for (const { specifier, path, commonJsPath } of entries) {
      const isClient = specifier.endsWith('/react');
      for (const file of [path, commonJsPath]) assert.equal(read(file).startsWith("'use client';"), isClient, file);
    }
  });

  it('a production bundle with only the React outlet registers the tags', { timeout: 30_000 }, async (test) => {
    const code = await bundle(`import { createElement } from 'react';
      import { createRoot } from 'react-dom/client';
      import { PopupOutlet } from 'awaitable-popup/react';
      createRoot(document.querySelector('main')).render(createElement(PopupOutlet));`);
    const { window } = new JSDOM('<main></main>', { runScripts: 'outside-only' });
    test.after(() => window.close());
    window.eval(code);
    const element = await window.customElements.whenDefined('app-popup');
    assert.equal(typeof element.prototype.showAsync, 'function');
  });
});

function namesOf(required, imported) {
  return `[require('${required}'), await import('${imported}')].map((module) => Object.keys(module).sort())`;
}
