// Runs each TypeScript example of the manual in a page of its own, which holds that page's HTML examples too.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { serveFolder } from '../../tools/static-server.js';
import { codeBlocks } from './support/code-blocks.js';
import { root } from './support/install-package.js';
import { pagesWithExamples } from './support/manual-pages.js';

/** What the examples expect of the app around them. */
const app = '<button id="more">More</button><ul><li>A row</li></ul><app-popup id="editor"><input /></app-popup>';

/** An example that awaits one of these must show something. A loader need not, because its task is quick here. */
const showsSomething = /await (showPopup|alert|confirm|ask|prompt|choose|form|menu|toast)Async/;

/** Runs in the page, before the example. It stands in for the app's server, and collects what goes wrong. */
function prepare(exampleUrl) {
  window.fetch = async () => new Response('["Oslo"]');
  window.problems = [];
  const complain = (problem) => window.problems.push(String(problem));
  addEventListener('error', ({ message }) => complain(message));
  addEventListener('unhandledrejection', ({ reason }) => complain(reason));
  Object.assign(console, { warn: complain, error: complain, assert: (isTrue) => isTrue || complain('Not true.') });
  void import(exampleUrl).catch(complain).then(() => (window.isDone = true));
}

/** Runs in the page. Waits until the example has finished, or something that it shows needs closing. */
async function nextNeed() {
  for (;;) {
    const popup = document.querySelector('[state=open]');
    const toast = document.querySelector('.popup-toast:not([inert])');
    window.hasShown ||= Boolean(popup ?? toast);
    if (popup) popup.open = false;
    else if (toast) return 'toast';
    else if (window.isDone) return 'nothing';
    await new Promise(requestAnimationFrame);
  }
}

const [engine] = chosenEngines();

describe(`the manual's TypeScript examples, in ${engine}`, () => {
  let folder, server, browser;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'examples-'));
    server = await serveFolder(folder);
    browser = await openBrowser(engine);
  });
  after(async () => {
    await browser?.close();
    await server?.close();
    rmSync(folder, { recursive: true });
  });

  async function closeWhatShows() {
    while ((await browser.evaluate(nextNeed)) === 'toast') {
      await browser.press(['F6']);
      await browser.press(['Escape']);
    }
  }

  for (const page of pagesWithExamples()) {
    const markdown = readFileSync(join(root, page), 'utf8');
    const markup = codeBlocks(markdown, 'html').filter((html) => !html.includes('<script'));
    for (const [index, contents] of codeBlocks(markdown, 'ts').entries()) {
      it(`${page}: example ${index + 1} runs to its end, with no error or warning`, { timeout: 30_000 }, async () => {
        const stdin = { contents, loader: 'ts', resolveDir: root };
        await build({ stdin, outfile: join(folder, 'example.js'), bundle: true, format: 'esm', tsconfigRaw: {} });
        const html = `<!doctype html>${app}${markup.join('')}<script>(${prepare})('./example.js')</script>`;
        writeFileSync(join(folder, 'index.html'), html);
        await browser.reset();
        await browser.goto(server.url);
        await closeWhatShows();
        // Some examples only add a handler, to the button or to the list.
        await browser.click({ x: 20, y: 18 });
        await closeWhatShows();
        await browser.click({ x: 60, y: 55 }, { button: 'right' });
        await closeWhatShows();
        assert.deepEqual(await browser.evaluate(() => window.problems), []);
        if (showsSomething.test(contents)) assert.ok(await browser.evaluate(() => window.hasShown), 'Nothing showed.');
      });
    }
  }
});
