import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { codeBlocks } from '../package/support/code-blocks.js';
import { chosenApps } from './apps.js';

const manual = readFileSync(new URL('../../docs/server-rendering.md', import.meta.url), 'utf8');
/** A file's path in backticks and a colon, as the last words before a code block. */
const caption = /`([^`\s]+)`:\n\n```/g;

for (const { title, folder } of chosenApps()) {
  it(`each block of the manual's ${title} section is a whole file of the app, word for word`, () => {
    const section = manual.split(/^## /m).find((text) => text.startsWith(`${title}\n`));
    const paths = [...section.matchAll(caption)].map(([, path]) => path);
    const files = paths.map((path) => readFileSync(join(folder, path), 'utf8'));
    assert.notEqual(files.length, 0);
    assert.deepEqual(codeBlocks(section), files);
  });
}
