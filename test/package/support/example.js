import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import { Visitor } from './visitor.js';

/** Copies the example app into `folder`. Its script is compiled twice: as a production bundle, and only to JavaScript. */
export async function addExample(folder) {
  cpSync(new URL('../app', import.meta.url), folder, { recursive: true });
  const options = { absWorkingDir: folder, entryPoints: ['main.ts'], format: 'esm' };
  await build({ ...options, outfile: 'bundle.js', bundle: true, minify: true });
  await build({ ...options, outfile: 'main.js' });
}

/** Goes through the example at `url` as a user would. */
export async function runExample(browser, url) {
  const user = new Visitor(browser);
  await browser.goto(url);

  // The script shows it first, and then asks its own question.
  await user.seesPopup('sure');
  await user.click('#sure', 'Delete');
  await user.sees('app-popup[state=open]:not(#sure)');
  await user.seesPopup();
  await user.click('app-popup[state=open]', 'OK');
  await user.seesNoPopup();
  assert.deepEqual(JSON.parse(await user.reads('output')), { result: 'yes', isLightDismissed: false, isSent: true });

  // Then the markup does, alone.
  await user.click('body', 'Delete');
  await user.seesPopup('sure');
  const [panel, anchor] = [await user.boxOf('#sure'), await user.boxOf('#delete')];
  assert.deepEqual([panel.width, panel.top - anchor.bottom].map(Math.round), [280, 8]);
  await user.press('Escape');
  await user.seesNoPopup();
}
