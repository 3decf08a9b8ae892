import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './install-package.js';

/** Programs that were written against any of these commits must keep working. */
export const releasedCommits = ['44a5d9d', '6d6c7a6'];

const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: Infinity });

export const releasedFile = (commit, path) => git('show', `${commit}:${path}`).toString();

/** The import map that a release's manual tells pages to copy. */
export function releasedImportMap(commit) {
  const page = releasedFile(commit, 'test/package/app/import-map.html');
  return JSON.parse(/<script type="importmap">(.*?)<\/script>/s.exec(page)[1]).imports;
}

/** Writes the files of one of a release's folders into `target`. */
export function extractReleased(commit, folder, target) {
  mkdirSync(target, { recursive: true });
  execFileSync('tar', ['-xf', '-'], { cwd: target, input: git('archive', `${commit}:${folder}`) });
}

/**
 * Writes `index.js` and `elements.js` to `released/` and `current/` in `folder`: from the released source, and from
 * dist/. Each has its own Lit, as when two teams bundle their parts of one page.
 */
export async function bundleBothVersions(commit, folder) {
  const source = join(folder, 'source');
  extractReleased(commit, 'src', source);
  const versions = {
    released: [join(source, 'index.ts'), join(source, 'elements.ts')],
    current: [join(root, 'dist/index.js'), join(root, 'dist/elements.js')],
  };
  const tsconfigRaw = releasedFile(commit, 'tsconfig.json');
  for (const [name, entryPoints] of Object.entries(versions)) {
    const options = { bundle: true, format: 'esm', tsconfigRaw, nodePaths: [join(root, 'node_modules')] };
    await build({ ...options, entryPoints, outdir: join(folder, name) });
  }
}
