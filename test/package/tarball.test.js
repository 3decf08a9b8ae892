import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { chosenEngines, openBrowser } from '../tools/browser/open-browser.js';
import { serveFolder } from '../tools/static-server.js';
import { installPackage } from './support/install-package.js';
import { Visitor } from './support/visitor.js';

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

describe('the packed tarball, installed in an empty folder', () => {
  let app, server;

  before(async () => {
    app = installPackage();
    cpSync(new URL('app', import.meta.url), app.folder, { recursive: true });
    await build({
      absWorkingDir: app.folder,
      entryPoints: ['main.ts'],
      outfile: 'bundle.js',
      bundle: true,
      minify: true,
      format: 'esm',
    });
    server = await serveFolder(app.folder);
  });

  after(() => {
    server?.close();
    app?.remove();
  });

  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    it(`infers result types and refuses wrong ones, under strict with ${resolution} resolution`, () => {
      const args = [tsc, '--module', module, '--moduleResolution', resolution];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: app.folder, encoding: 'utf8' });
      assert.equal(status, 0, stdout + stderr);
    });
  }

  const pages = {
    'a production bundle of TypeScript': () => `${server.url}bundled.html`,
    'the classic script on a file:// page': () => pathToFileURL(join(app.folder, 'classic.html')).href,
  };

  for (const engine of chosenEngines()) {
    for (const [name, url] of Object.entries(pages)) {
      it(`runs the example from ${name}, in ${engine}`, async (test) => {
        const browser = await openBrowser(engine);
        test.after(() => browser.close());
        const user = new Visitor(browser);
        await browser.goto(url());

        // The script shows it first.
        await user.seesPopup('sure');
        await user.click('#sure', 'Delete');
        await user.seesNoPopup();
        assert.deepEqual(JSON.parse(await user.reads('output')), { result: 'yes', isLightDismissed: false });

        // Then the markup does, alone.
        await user.click('body', 'Delete');
        await user.seesPopup('sure');
        const [panel, anchor] = [await user.boxOf('#sure'), await user.boxOf('#delete')];
        assert.deepEqual([panel.width, panel.top - anchor.bottom].map(Math.round), [280, 8]);
        await user.press('Escape');
        await user.seesNoPopup();
      });
    }
  }
});
