// The tools that users test with, as they come, on the installed tarball. They are installed from the registry.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { findChromium } from '../../tools/browser/find-chromium.js';
import { codeBlocks } from './support/code-blocks.js';
import { installPackage, npm, root } from './support/install-package.js';

/** The newest that run on Node 20. */
const tools = [
  '@testing-library/dom@10.4.2',
  '@testing-library/user-event@14.6.15',
  'happy-dom@21.0.4',
  'jest@30.5.2',
  'jest-environment-jsdom@30.5.2',
  'jsdom@26.1.0',
  'playwright-core@1.66.1',
  'vitest@4.1.12',
];

const fixture = (name) => new URL(`runners/${name}`, import.meta.url);
const examples = codeBlocks(readFileSync(join(root, 'docs/testing.md'), 'utf8'), 'js');

/** The example in the manual whose first line names this tool. */
function exampleFor(tool) {
  const example = examples.find((code) => code.startsWith(`// ${tool}`));
  assert.ok(example, `The manual has no example for ${tool}.`);
  return example;
}

describe("users' test tools", () => {
  let app;
  before(() => {
    app = installPackage();
    npm(`install --prefer-offline --ignore-scripts --no-audit --no-fund ${tools.join(' ')}`, app.folder);
  });
  after(() => app?.remove());

  /** Makes a project with no settings, whose tests are the scenario and the manual's example. */
  function projectFor(tool, scenario, manifest) {
    const folder = join(app.folder, tool);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    copyFileSync(fixture('scenario.cjs'), join(folder, 'scenario.cjs'));
    copyFileSync(fixture(scenario), join(folder, 'scenario.test.js'));
    writeFileSync(join(folder, 'manual.test.js'), exampleFor(tool));
    return folder;
  }

  function assertRuns(script, args, cwd) {
    const command = [join(app.folder, 'node_modules', script), ...args];
    const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, env, encoding: 'utf8' });
    const output = stdout + stderr;
    assert.equal(status, 0, output);
    assert.match(output, /Test (Suites:|Files) +2 passed/);
  }

  it('Jest passes with jsdom', () => {
    const folder = projectFor('jest', 'scenario.jest.cjs', {});
    assertRuns('jest/bin/jest.js', ['--env=jsdom', `--cacheDirectory=${join(app.folder, 'cache')}`], folder);
  });

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`Vitest passes with ${environment}`, () => {
      const folder = projectFor('vitest', 'scenario.vitest.mjs', { type: 'module' });
      assertRuns('vitest/vitest.mjs', ['run', `--environment=${environment}`], folder);
    });
  }

  describe('Playwright', () => {
    let browser, page;
    const button = (name, within = page) => within.getByRole('button', { name, exact: true });
    const onTop = () => page.locator('app-popup[state=open]');

    before(async () => {
      const { chromium } = createRequire(join(app.folder, 'package.json'))('playwright-core');
      const { executablePath, args } = await findChromium();
      browser = await chromium.launch({ executablePath, args });
      copyFileSync(fixture('page.html'), join(app.folder, 'page.html'));
    });
    beforeEach(async () => {
      page = await browser.newPage();
      await page.goto(pathToFileURL(join(app.folder, 'page.html')).href);
    });
    afterEach(() => page.close());
    after(() => browser?.close());

    it("runs the manual's example", async () => {
      await new Function('page', `return (async () => {${exampleFor('Playwright')}})()`)(page);
      assert.equal(await page.locator('output').textContent(), 'Plans');
    });

    it("finds none of a closed popup's controls", async () => {
      assert.deepEqual(await page.getByRole('button').allTextContents(), ['Rename', 'Share']);
      assert.equal(await page.getByRole('dialog').count(), 0);
    });

    it('finds one dialog, as Chromium itself does', async () => {
      await button('Share').click();
      await page.getByRole('dialog', { name: 'Share the file' }).waitFor();
      assert.equal(await page.getByRole('dialog', { includeHidden: true }).count(), 1);
      const session = await page.context().newCDPSession(page);
      const { nodes } = await session.send('Accessibility.getFullAXTree');
      const names = nodes.filter(({ role }) => role?.value === 'dialog').map(({ name }) => name.value);
      assert.deepEqual(names, ['Share the file']);
    });

    it('finds the controls from the element, and not from the dialog', async () => {
      await button('Share').click();
      await page.getByRole('dialog').waitFor();
      assert.equal(await button('OK', onTop()).count(), 1);
      assert.equal(await button('OK', page.getByRole('dialog')).count(), 0);
    });

    it('tells the popup on top from one that is suspended', async () => {
      await button('Share').click();
      await button('Rename first', onTop()).click();
      await onTop().getByRole('textbox').fill('Notes');
      await button('OK', onTop()).click();
      await button('OK', onTop()).click();
      await page.getByRole('dialog', { name: 'Share the file' }).waitFor({ state: 'hidden' });
      assert.equal(await page.locator('output').textContent(), 'Notes');
    });
  });
});
