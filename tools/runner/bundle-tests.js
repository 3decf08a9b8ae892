import { join } from 'node:path';
import { build } from 'esbuild';

/** Watch mode learns which tests a change affects from the modules that the browser fetches, so it gets no bundles. */
const isWatching = process.argv.includes('--watch');

/**
 * Serves each test file as one bundle. Left to itself, the browser would fetch hundreds of modules for every
 * test file.
 */
export function bundleTests(rootDir, conditions) {
  const bundle = async (path) => {
    const { outputFiles } = await build({
      entryPoints: [join(rootDir, path)],
      // Nothing is written. The paths in the source map are relative to this one.
      outfile: join(rootDir, `${path}.bundle.js`),
      write: false,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      conditions,
      sourcemap: 'inline',
      sourcesContent: false,
      logLevel: 'silent',
      // The runner's own WebSocket module exists only on its server.
      external: ['/__web-dev-server__*'],
      // Every module runs in full, and classes keep their names, as they would without a bundler.
      treeShaking: false,
      ignoreAnnotations: true,
      keepNames: true,
    });
    return outputFiles[0].text;
  };
  return async (context, next) => {
    if (isWatching || !context.path.endsWith('.test.js')) return next();
    context.body = await bundle(context.path);
    context.type = 'js';
    return undefined;
  };
}
