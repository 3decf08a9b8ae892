import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** The entry points that are built from src/: the name that users import, the built file, and its source. */
export const entries = Object.entries(manifest.exports)
  .filter(([, target]) => /(?<!\.min)\.js$/.test(target))
  .map(([subpath, target]) => ({
    specifier: manifest.name + subpath.slice(1),
    path: target.slice(2),
    source: target.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'),
  }));
