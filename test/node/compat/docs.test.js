import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { newerFeatures } from '../../../tools/compat/newer-features.js';
import { oldestBrowsers } from '../../../tools/compat/oldest-browsers.js';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

for (const path of ['README.md', 'docs/browsers.md']) {
  it(`${path} names the browsers in package.json`, () => {
    const { chrome, firefox, safari } = oldestBrowsers;
    const names = `Chrome and Edge ${chrome}, Firefox ${firefox} and Safari ${safari}`;
    assert.ok(read(path).replace(/\s+/g, ' ').includes(names), `It must say "${names}".`);
  });
}

it('docs/browsers.md has a row for each newer feature, with its fallback, and no other', () => {
  const [, section] = /^## Newer features\n([^]*?)^## /m.exec(read('docs/browsers.md'));
  const rows = section.split('\n').filter((line) => line.startsWith('|'));
  assert.deepEqual(
    rows.slice(2).map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
    newerFeatures.map(({ name, fallback }) => [name, fallback]),
  );
});
