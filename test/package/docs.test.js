import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { codeBlocks } from './support/code-blocks.js';
import { installPackage, root } from './support/install-package.js';
import { pagesWithExamples } from './support/manual-pages.js';

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

test("the manual's TypeScript examples compile against the installed package", (context) => {
  const app = installPackage();
  context.after(() => app.remove());
  let count = 0;
  for (const page of pagesWithExamples()) {
    for (const code of codeBlocks(readFileSync(join(root, page), 'utf8'), 'ts')) {
      writeFileSync(join(app.folder, `${basename(page, '.md')}-${++count}.ts`), `${code}\nexport {};`);
    }
  }
  assert.ok(count > 10, `Only ${count} examples were found.`);

  copyFileSync(new URL('app/tsconfig.json', import.meta.url), join(app.folder, 'tsconfig.json'));
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: app.folder, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
});
