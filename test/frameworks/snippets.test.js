import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { chosenApps } from './apps.js';
import { smallApps } from './stacks.js';
import { codeBlocks } from '../package/support/code-blocks.js';

const generated = ['node_modules', 'dist', 'dist-server', '.angular', 'package-lock.json'];
const squeeze = (text) => text.replace(/\s+/g, '');

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !generated.includes(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? sourcesIn(path) : squeeze(readFileSync(path, 'utf8'));
    });
}

const read = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

it("the other pages' examples of our React adapter are those of its own page", () => {
  const [, afterRadix] = codeBlocks(read('from-radix-sonner-vaul'), 'tsx');
  const ownPage = squeeze(read('react'));
  for (const code of [afterRadix, ...codeBlocks(read('frameworks'))]) assert.ok(ownPage.includes(squeeze(code)), code);
});

for (const { name, folder } of chosenApps()) {
  it(`every snippet in docs/${name}.md is code from a tested app`, () => {
    const snippets = codeBlocks(read(name));
    const sources = [folder, smallApps].flatMap(sourcesIn);
    const strays = snippets.filter((code) => !sources.some((source) => source.includes(squeeze(code))));
    assert.notEqual(snippets.length, 0);
    assert.deepEqual(strays, []);
  });
}
