import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));

for (const entry of Object.keys(exports).filter((name) => !name.endsWith('.json'))) {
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
