import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleAsUser } from '../../build/bundle-as-user.js';
import { built } from '../rig.js';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1024;

/** Minified and gzipped sizes in KB of each contender's script and theme. */
export async function measureSize(rig, contenders) {
  const samples = [];
  for (const { id, imports } of contenders.filter(({ imports }) => imports)) {
    const script = kilobytes(await bundleAsUser(imports, 'tools/bench'));
    const styles = rig.hasStyles.get(id) ? kilobytes(await readFile(join(built, `${id}.css`))) : 0;
    samples.push({ id, script, styles });
  }
  return samples;
}
