import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { manifest } from '../../tools/build/entries.js';
import { serveFolder } from '../../tools/static-server.js';
import { assertPasses } from './support/assert-passes.js';
import { codeBlocks } from './support/code-blocks.js';
import { addExample, runExample } from './support/example.js';
import { installPackage, npm } from './support/install-package.js';
import { addPeers } from './support/peers.js';
import { Visitor } from './support/visitor.js';

describe('the packed tarball, installed in an empty folder', () => {
  let app, withPeers, server;
  const installed = (path = '') => join(app.folder, 'node_modules', manifest.name, path);

  before(async () => {
    app = installPackage();
    await addExample(app.folder);
    withPeers = addPeers(app.folder);
    server = await serveFolder(app.folder);
  });

  after(() => {
    server?.close();
    app?.remove();
  });

  it('holds the build, the licence and the README, and nothing else', () => {
    const files = readdirSync(installed(), { recursive: true }).filter((path) => statSync(installed(path)).isFile());
    const others = files
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => !/^dist\/.*\.(js|js\.map|d\.ts)$/.test(path));
    assert.deepEqual(others.sort(), [
      'LICENSE',
      'README.md',
      'dist/cjs/package.json',
      'dist/custom-elements.json',
      'dist/frameworks/Popup.svelte',
      'dist/vscode.html-custom-data.json',
      'dist/web-types.json',
      'package.json',
    ]);
  });

  it('runs no script as it is installed, and warns of none', () => {
    assert.match(app.log.trim(), /^added \d+ packages in \S+$/);
  });

  const stacks = [
    'react@17 react-dom@17 @angular/core@17 vue@2 svelte@4',
    'react@18 react-dom@18 @angular/core@18 vue@3.4 svelte@5',
    'react@latest react-dom@latest @angular/core@latest vue@latest svelte@latest',
  ];
  for (const stack of stacks) {
    it(`can be installed with no flag beside ${stack}`, () => {
      const folder = mkdtempSync(join(app.folder, '..', 'stack-'));
      writeFileSync(join(folder, 'package.json'), '{}');
      // npm refuses a clash of peers as it works out the tree, so nothing need be downloaded.
      const install = 'install --package-lock-only --prefer-offline --no-audit --no-fund';
      npm(`${install} ${stack}`, folder);
      assert.doesNotMatch(npm(`${install} "${app.tarball}"`, folder).stderr, /ERESOLVE/);
    });
  }

  it('brings no framework with it', () => {
    const names = readdirSync(join(app.folder, 'node_modules'), { recursive: true });
    assert.deepEqual(
      Object.keys(manifest.peerDependencies).filter((name) => names.includes(join(name))),
      [],
    );
  });

  for (const field of ['unpkg', 'jsdelivr']) {
    it(`names the classic script as its ${field} file`, () => {
      const code = readFileSync(installed(manifest[field]), 'utf8');
      assert.equal(
        runInNewContext(`${code}\ntypeof AwaitablePopup.showPopupAsync`, { AbortController, EventTarget }),
        'function',
      );
    });
  }

  it('passes publint, with warnings as errors', () => {
    assertPasses('publint/src/cli.js', ['run', app.tarball, '--strict'], app.folder);
  });

  it('passes Are the Types Wrong, with no profile', () => {
    // Only Svelte's compiler can load the component, and svelte-check tests its types in demo/svelte.
    const flags = ['--no-definitely-typed', '--exclude-entrypoints', 'svelte/Popup.svelte'];
    assertPasses('@arethetypeswrong/cli/dist/index.js', [app.tarball, ...flags], app.folder);
  });

  const resolutions = {
    node10: ['--module', 'esnext', '--ignoreDeprecations', '6.0'],
    node16: ['--module', 'node16'],
    nodenext: ['--module', 'nodenext'],
    bundler: ['--module', 'esnext'],
  };
  for (const [resolution, args] of Object.entries(resolutions)) {
    const compile = (folder, more = []) =>
      assertPasses('typescript/bin/tsc', [...args, ...more, '--moduleResolution', resolution], folder);
    it(`infers result types and refuses wrong ones, under strict with ${resolution} resolution`, () => {
      compile(app.folder);
    });
    it(`has declarations for every entry point with ${resolution} resolution, once the frameworks are there`, () => {
      // Svelte's own declarations do not compile under node10.
      compile(withPeers, resolution === 'node10' ? ['--skipLibCheck'] : []);
    });
  }

  const pages = {
    'a production bundle of TypeScript': () => `${server.url}bundled.html`,
    'an import map, with no bundler': () => `${server.url}import-map.html`,
    'an import map of the one-file module': () => `${server.url}one-module.html`,
    'the classic script on a file:// page': () => pathToFileURL(join(app.folder, 'classic.html')).href,
  };

  for (const engine of chosenEngines()) {
    describe(`in ${engine}`, () => {
      let browser;
      before(async () => (browser = await openBrowser(engine)));
      after(() => browser?.close());
      for (const [name, url] of Object.entries(pages))
        it(`runs the example from ${name}`, () => runExample(browser, url()));

      it("runs the README's HTML as it is written", async () => {
        const [markup] = codeBlocks(readFileSync(installed('README.md'), 'utf8'), 'html');
        const page = join(app.folder, 'readme.html');
        writeFileSync(page, `<!doctype html>${markup}`);
        copyFileSync(installed(manifest.unpkg), join(app.folder, 'awaitable-popup.min.js'));
        await browser.goto(pathToFileURL(page).href);
        await browser.evaluate(() => void (console.log = (text) => (document.title = text)));
        const user = new Visitor(browser);
        await user.click('body', 'Delete');
        await user.seesPopup('sure');
        await user.click('#sure', 'Keep');
        await user.seesNoPopup();
        assert.equal(await user.reads('title'), 'no');
      });
    });
  }
});
