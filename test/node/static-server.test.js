import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { serveFolder } from '../../tools/static-server.js';

test('the static server gives only public files, and only on loopback', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'static-server-'));
  context.after(() => rmSync(folder, { recursive: true }));
  for (const path of ['above.js', 'root/index.html', 'root/other.js', 'root/dist/a.js', 'root/dist/.hidden']) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), 'text');
  }
  const whole = await serveFolder(join(folder, 'root'));
  context.after(whole.close);
  const part = await serveFolder(join(folder, 'root'), { only: ['index.html', 'dist'] });
  context.after(part.close);
  const statuses = ({ url }, paths) => Promise.all(paths.map(async (path) => (await fetch(url + path)).status));

  assert.equal(new URL(whole.url).hostname, '127.0.0.1');
  assert.deepEqual(await statuses(part, ['', 'dist/a.js', 'other.js']), [200, 200, 404]);
  assert.deepEqual(
    await statuses(whole, ['other.js', 'dist/.hidden', '__wds-outside-root__/1/above.js']),
    [200, 404, 404],
  );
});
