// Runs the examples of the README and of Getting started as they are written, on the built one-file bundles.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { oldestBrowsers } from '../../tools/compat/oldest-browsers.js';
import { serveFolder } from '../../tools/static-server.js';
import { codeBlocks } from './support/code-blocks.js';
import { root } from './support/install-package.js';
import { Visitor } from './support/visitor.js';

const readme = readFileSync(join(root, 'README.md'), 'utf8');
const gettingStarted = readFileSync(join(root, 'docs/getting-started.md'), 'utf8');

function writePages(folder) {
  for (const name of ['awaitable-popup.min.js', 'awaitable-popup.esm.min.js']) {
    copyFileSync(join(root, 'dist', name), join(folder, name));
  }
  const output =
    '<output></output><script>console.log = (text) => Object.assign(document.querySelector("output"), { textContent: text, id: "done" })</script>';
  const imports = JSON.stringify({ imports: { 'awaitable-popup': './awaitable-popup.esm.min.js' } });
  const script = `${codeBlocks(readme, 'ts')[0]} console.log([isSure, action, result].join());`;
  writeFileSync(join(folder, 'getting-started.html'), codeBlocks(gettingStarted, 'html').join(''));
  writeFileSync(join(folder, 'markup.html'), `<!doctype html>${output}${codeBlocks(readme, 'html')[0]}`);
  writeFileSync(
    join(folder, 'script.html'),
    `<!doctype html>${output}<script type="importmap">${imports}</script><script type="module">${script}</script>`,
  );
}

for (const engine of chosenEngines()) {
  describe(`the README's examples, in ${engine}`, () => {
    let folder, server, browser, user;
    before(async () => {
      folder = mkdtempSync(join(tmpdir(), 'readme-'));
      writePages(folder);
      server = await serveFolder(folder);
      browser = await openBrowser(engine);
      user = new Visitor(browser);
    });
    after(async () => {
      await browser?.close();
      await server?.close();
      rmSync(folder, { recursive: true });
    });

    if (process.env.EXPECT_OLDEST) {
      it('run in the oldest supported version', async () => {
        const product =
          engine === 'firefox' ? `Firefox/${oldestBrowsers.firefox}.` : `Chrome/${oldestBrowsers.chrome}.`;
        const userAgent = await browser.evaluate(() => navigator.userAgent);
        assert.ok(userAgent.includes(product), userAgent);
      });
    }

    it('the script gets an answer from a confirmation, a menu and a toast', async () => {
      await browser.goto(`${server.url}script.html`);
      await user.seesPopup();
      await user.click('app-popup[state=open]', 'OK');
      await user.sees('app-popup[state=open] [role=menuitem]');
      await user.press('d');
      await user.press('Enter');
      await user.sees('.popup-toast button');
      await user.seesNoPopup();
      await user.click('.popup-toast', 'Undo');
      await user.sees('#done');
      assert.equal(await user.reads('output'), 'true,Delete,Undo');
    });

    it('the markup gets an answer from its own popup', async () => {
      await browser.goto(`${server.url}markup.html`);
      await user.click('body', 'Delete');
      await user.seesPopup('sure');
      await user.click('#sure', 'Keep');
      await user.sees('#done');
      assert.equal(await user.reads('output'), 'no');
    });

    it('the page that Getting started builds shows each of its four answers', async () => {
      const assertAnswer = async (expected) => {
        await user.seesNoPopup();
        assert.equal(await user.reads('output'), expected);
      };
      await browser.goto(`${server.url}getting-started.html`);

      await user.click('body', 'Delete');
      await user.seesPopup();
      await user.click('app-popup[state=open]', 'OK');
      await assertAnswer('Deleted');

      await user.click('body', 'Share');
      await user.seesPopup('audience');
      await user.click('#audience', 'My team');
      await assertAnswer('team');

      await user.click('body', 'More');
      await user.sees('app-popup[state=open] [role=menuitem]');
      await user.press('d');
      await user.press('Enter');
      await assertAnswer('Duplicate');

      await user.click('body', 'Archive');
      await user.sees('.popup-toast button');
      await assertAnswer('Archived');
      await user.click('.popup-toast', 'Undo');
      await assertAnswer('Restored');
    });
  });
}
