import { join } from 'node:path';
import { build } from 'esbuild';

/** In these modes files change while the server runs, and the runner tracks them by what the browser fetches. */
const isInteractive = process.argv.includes('--watch') || process.argv.includes('--manual');

/** A test file, or a source file that a test imports into a frame. The second group is for their source maps. */
const bundledPath = /^(\/test\/.+\.test\.js|\/src\/.+\.ts)(\.js\.map)?$/;

async function bundle(file, conditions) {
  const { outputFiles } = await build({
    entryPoints: [file],
    // Nothing is written. This only names the source map, and the paths in the map are relative to it.
    outfile: `${file}.js`,
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions,
    sourcemap: 'linked',
    sourcesContent: false,
    logLevel: 'silent',
    // The runner's own WebSocket module exists only on its server.
    external: ['/__web-dev-server__*'],
    // Every module runs in full, and classes keep their names, as they would without a bundler.
    treeShaking: false,
    ignoreAnnotations: true,
    keepNames: true,
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  return { code: textOf('.js'), map: textOf('.map') };
}

/**
 * Serves each test file as one bundle. Left to itself, the browser would fetch hundreds of modules for every test file,
 * and again for every frame that imports the source.
 */
export function bundleTests(rootDir, conditions) {
  const bundles = new Map();
  return async (context, next) => {
    const [, path, isMap] = bundledPath.exec(context.path) ?? [];
    if (isInteractive || !path) return next();
    if (!bundles.has(path)) bundles.set(path, bundle(join(rootDir, path), conditions));
    const { code, map } = await bundles.get(path);
    context.type = isMap ? 'json' : 'js';
    context.body = isMap ? map : code;
    return undefined;
  };
}
