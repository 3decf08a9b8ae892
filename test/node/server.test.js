import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));

const bundles = readdirSync(new URL('../../dist', import.meta.url)).filter((name) => name.endsWith('.min.js'));
// Svelte's component needs Svelte's compiler and, as in any Angular library, the directives need Angular's linker.
const needsCompiler = (name) => name.endsWith('.svelte') || name === './angular/directives';
const entries = Object.keys(exports)
  .filter((name) => !name.endsWith('.json') && !needsCompiler(name))
  .flatMap((name) => (name === './dist/*.min.js' ? bundles.map((file) => `./dist/${file}`) : name));

for (const entry of entries) {
  test(`${entry} can be imported on a server`, async () => {
    assert.equal(typeof (await import(`awaitable-popup${entry.slice(1)}`)), 'object');
    assert.equal(globalThis.document, undefined);
  });
}

test('showing on a server rejects with no-dom', async () => {
  const { PopupError, showPopupAsync } = await import('awaitable-popup');
  await assert.rejects(showPopupAsync('sure'), (error) => error instanceof PopupError && error.code === 'no-dom');
  await assert.rejects((await import('awaitable-popup')).promptAsync('Name?'), { code: 'no-dom' });
});

const calls = { menuAsync: ['Rename'], toastAsync: 'Saved' };
for (const [name, argument] of Object.entries(calls)) {
  test(`${name} on a server rejects with no-dom`, async () => {
    const popups = await import('awaitable-popup');
    await assert.rejects(popups[name](argument), { code: 'no-dom' });
  });
}

test('withToastAsync on a server rejects with no-dom, and does not run the task', async (context) => {
  const { withToastAsync } = await import('awaitable-popup');
  const task = context.mock.fn();
  await assert.rejects(withToastAsync(task), { code: 'no-dom' });
  assert.equal(task.mock.callCount(), 0);
});
