import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';

/** Lets Rollup read TypeScript. Checking it is left to tsc. */
export function stripTypes() {
  const tsconfigRaw = readFileSync('tsconfig.json', 'utf8');
  return {
    name: 'strip-types',
    resolveId(source, importer) {
      if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
      const path = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
      return existsSync(path) ? path : null;
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const options = { loader: 'ts', target: 'es2022', charset: 'utf8', sourcemap: true, sourcefile: id, tsconfigRaw };
      const { code, map } = await transform(source, options);
      return { code, map };
    },
  };
}
