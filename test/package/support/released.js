import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './install-package.js';

const releasedCommit = '44a5d9d';

const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: Infinity });

export const releasedManifest = () => JSON.parse(git('show', `${releasedCommit}:package.json`));

/**
 * Writes `index.js` and `elements.js` to `released/` and `current/` in `folder`: from the released source, and from
 * dist/. Each has its own Lit, as when two teams bundle their parts of one page.
 */
export async function bundleBothVersions(folder) {
  const checkout = join(folder, 'checkout');
  mkdirSync(checkout);
  execFileSync('tar', ['-xf', '-'], { cwd: checkout, input: git('archive', releasedCommit, 'src', 'tsconfig.json') });

  const versions = {
    released: [join(checkout, 'src/index.ts'), join(checkout, 'src/elements.ts')],
    current: [join(root, 'dist/index.js'), join(root, 'dist/elements.js')],
  };
  for (const [name, entryPoints] of Object.entries(versions)) {
    const outdir = join(folder, name);
    await build({ entryPoints, outdir, bundle: true, format: 'esm', nodePaths: [join(root, 'node_modules')] });
  }
}
