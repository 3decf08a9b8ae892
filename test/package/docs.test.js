import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { codeBlocks } from './support/code-blocks.js';
import { installPackage, root } from './support/install-package.js';

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
/** The reference is generated, and the framework pages quote apps that their own compilers check. */
const checkedElsewhere = /^(api|vue|svelte|angular|react|server-rendering)\.md$/;

test("the manual's TypeScript examples compile against the installed package", (context) => {
  const app = installPackage();
  context.after(() => app.remove());
  const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md') && !checkedElsewhere.test(name));
  let count = 0;
  for (const page of ['README.md', ...pages.map((name) => join('docs', name))]) {
    for (const code of codeBlocks(readFileSync(join(root, page), 'utf8'), 'ts')) {
      writeFileSync(join(app.folder, `${basename(page, '.md')}-${++count}.ts`), `${code}\nexport {};`);
    }
  }
  assert.ok(count > 10, `Only ${count} examples were found.`);

  copyFileSync(new URL('app/tsconfig.json', import.meta.url), join(app.folder, 'tsconfig.json'));
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: app.folder, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
});
