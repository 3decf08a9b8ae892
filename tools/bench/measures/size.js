import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleAsUser } from '../../build/bundle-as-user.js';
import { contenders } from '../contenders.js';
import { built } from '../rig.js';
import { libraries, rows } from '../size-jobs.js';
import { markdownTable } from '../tables.js';

/** An app that uses Radix or Sonner has React already. */
const react = /^react(-dom)?(\/|$)/;

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1024;

/** The size of one bundle that does all these jobs, if the library can. */
async function sizeOf(library, wanted) {
  if (!wanted.every((job) => library[job])) return undefined;
  const statements = new Set(wanted.flatMap((job) => library[job]));
  return kilobytes(await bundleAsUser([...statements].join('\n'), 'tools/bench', { external: react }));
}

/** Minified and gzipped sizes in KB, of each library's script for each job and of its theme. */
export async function measureSize(rig, chosen) {
  // `--only` cannot name a library that is not a contender, so that one is measured only in a run of them all.
  const isChosen = ({ id }) => chosen.length === contenders.length || chosen.some((contender) => contender.id === id);
  const samples = [];
  for (const library of libraries.filter(isChosen)) {
    const sizes = {};
    for (const [title, wanted] of Object.entries(rows)) sizes[title] = await sizeOf(library, wanted);
    const hasTheme = rig.hasStyles.get(library.id);
    sizes['Plus a theme'] = hasTheme ? kilobytes(await readFile(join(built, `${library.id}.css`))) : undefined;
    samples.push({ name: library.name, sizes });
  }
  return samples;
}

export function writeSizes(samples) {
  const rowFor = (title) => [title, ...samples.map(({ sizes }) => sizes[title]?.toFixed(1) ?? 'n/a')];
  const table = markdownTable(['', ...samples.map(({ name }) => name)], Object.keys(samples[0].sizes).map(rowFor));
  return `### Size by job, KB minified and gzipped\n\n${table}`;
}
