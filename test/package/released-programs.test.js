import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { openBrowser } from '../../tools/browser/open-browser.js';
import { readDeclarations } from '../../tools/build/api/read-declarations.js';
import { manifest } from '../../tools/build/entries.js';
import { serveFolder } from '../../tools/static-server.js';
import { assertPasses } from './support/assert-passes.js';
import { runExample } from './support/example.js';
import { installPackage, root } from './support/install-package.js';
import { extractReleased, releasedCommits, releasedFile } from './support/released.js';

for (const commit of releasedCommits) {
  describe(`a program written against ${commit}`, () => {
    const entryPoints = Object.entries(JSON.parse(releasedFile(commit, 'package.json')).exports)
      .filter(([subpath]) => !subpath.includes('*'))
      .map(([subpath, target]) => ({ specifier: manifest.name + subpath.slice(1), path: target.default ?? target }));
    let app;

    before(() => {
      app = installPackage();
      extractReleased(commit, 'test/package/app', app.folder);
    });
    after(() => app?.remove());

    it('finds every entry point at its path', () => {
      for (const { specifier, path } of entryPoints) {
        assert.equal(fileURLToPath(import.meta.resolve(specifier)), join(root, path));
        assert.ok(existsSync(join(root, path)), `${path} is gone.`);
      }
    });

    it('finds every export, types included', () => {
      const source = join(app.folder, '..', 'source');
      extractReleased(commit, 'src', source);
      const sourceOf = ({ path }) => join(source, path.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts'));
      const modules = entryPoints.filter((entry) => entry.path.endsWith('.js') && existsSync(sourceOf(entry)));
      const program = ts.createProgram(modules.map(sourceOf), { moduleResolution: 100, module: 99, noLib: true });
      const checker = program.getTypeChecker();
      const { entries } = readDeclarations();
      assert.ok(modules.length >= 10);
      for (const entry of modules) {
        const released = checker.getExportsOfModule(
          checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))),
        );
        const current = entries.find(({ specifier }) => specifier === entry.specifier).exports.map(({ name }) => name);
        const missing = released.map(({ name }) => name).filter((name) => !current.includes(name));
        assert.deepEqual(missing, [], entry.specifier);
      }
    });

    it('still compiles', () => assertPasses('typescript/bin/tsc', [], app.folder));

    it('runs with the import map that it copied', async (context) => {
      await build({ absWorkingDir: app.folder, entryPoints: ['main.ts'], format: 'esm', outfile: 'main.js' });
      const server = await serveFolder(app.folder);
      const browser = await openBrowser('chromium');
      context.after(() => Promise.all([browser.close(), server.close()]));
      await runExample(browser, `${server.url}import-map.html`);
    });
  });
}
