import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { nextChange } from '../../tools/next-change.js';

test('the demo server hears every kind of save, time after time', { timeout: 10_000 }, async (context) => {
  const root = mkdtempSync(join(tmpdir(), 'next-change-'));
  context.after(() => rmSync(root, { recursive: true }));
  const file = join(root, 'inner', 'file.ts');
  const write = () => writeFileSync(file, 'text');
  const replace = () => {
    writeFileSync(`${file}~`, 'text');
    renameSync(`${file}~`, file);
  };

  for (const change of [() => mkdirSync(join(root, 'inner')), write, replace, replace, write, () => rmSync(file)]) {
    const changed = nextChange(root);
    change();
    await assert.doesNotReject(changed);
  }
});

test('watching a folder that is not there is refused', async () => {
  await assert.rejects(nextChange('no-such-folder'), { code: 'ENOENT' });
});
