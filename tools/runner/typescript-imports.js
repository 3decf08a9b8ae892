import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Resolves `./x.js` to `./x.ts`. The esbuild plugin does so only for importers that are TypeScript themselves. */
export function typescriptImports(rootDir) {
  return {
    name: 'typescript-imports',
    resolveImport({ source, context }) {
      if (!/^[./].*\.js$/.test(source)) return undefined;
      const typescript = source.replace(/\.js$/, '.ts');
      const path = posix.resolve(posix.dirname(context.path), typescript);
      return existsSync(join(rootDir, path)) ? typescript : undefined;
    },
  };
}
