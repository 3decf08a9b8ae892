import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** The entry points that are built from src/: the name that users import, the two built files, and their source. */
export const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.require)
  .map(([subpath, target]) => ({
    specifier: manifest.name + subpath.slice(1),
    path: target.default.slice(2),
    commonJsPath: target.require.slice(2),
    source: target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'),
  }));
