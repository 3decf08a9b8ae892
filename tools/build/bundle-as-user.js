import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from './minify.js';

/**
 * Bundles a module that imports the built package by name, as an app's production build would, and gives Rollup's
 * chunk. With `isSplit`, what it imports dynamically is left out. Imports that match `external` always are.
 */
export async function chunkAsUser(source, folder = '.', { isSplit = false, external } = {}) {
  // A module inside a package can import that package by its name, through `exports`.
  const input = resolve(folder, 'app.js');
  const bundle = await rollup({
    input,
    external,
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      { name: 'app', resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? source : null) },
      nodeResolve({ browser: true, exportConditions: ['production'] }),
    ],
    onwarn(warning) {
      // An import that was left out would make the bundle look small.
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    },
  });
  const { output } = await bundle.generate({
    inlineDynamicImports: !isSplit,
    generatedCode: 'es2015',
    plugins: [minify()],
  });
  await bundle.close();
  return output[0];
}

/** As `chunkAsUser`, but gives only the code. */
export async function bundleAsUser(source, folder, options) {
  return (await chunkAsUser(source, folder, options)).code;
}
