// The small apps in versions/apps/ are each bundled against several stacks: folders with a version of every framework.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const versions = fileURLToPath(new URL('versions', import.meta.url));
const stack = (name) => ({ name, folder: join(versions, name) });

export const smallApps = join(versions, 'apps');
export const stacks = { tooOld: stack('too-old'), oldest: stack('oldest'), newest: stack('newest') };

export function versionOf(name, { folder }) {
  return JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version;
}

/** Takes the apps' packages, and Svelte's compiler, from the stack. */
function from({ folder }) {
  return {
    name: 'stack',
    setup(bundler) {
      bundler.onResolve({ filter: /^[@\w]/ }, ({ path, kind, resolveDir }) =>
        resolveDir === smallApps ? bundler.resolve(path, { kind, resolveDir: folder }) : undefined,
      );
      bundler.onLoad({ filter: /\.svelte$/ }, ({ path }) => {
        const { compile } = createRequire(join(folder, 'package.json'))('svelte/compiler');
        return { contents: compile(readFileSync(path, 'utf8'), { filename: path }).js.code };
      });
    },
  };
}

/** Bundles one app, in development mode, into the `dist` of a temporary folder. */
export async function bundleApp(file, stack, { platform = 'browser' } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'awaitable-popup-'));
  const flags = ['__VUE_OPTIONS_API__', '__VUE_PROD_DEVTOOLS__', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__'];
  await build({
    entryPoints: { app: join(smallApps, file) },
    outdir: join(folder, 'dist'),
    bundle: true,
    platform,
    jsx: 'automatic',
    conditions: ['style'],
    define: Object.fromEntries(flags.map((flag) => [flag, 'true'])),
    // Zone.js cannot follow a native `await`, so Angular's own build rewrites it too.
    supported: { 'async-await': !/^(angular|material)/.test(file) },
    plugins: [from(stack)],
    logLevel: 'error',
  });
  const head = '<head><link rel="stylesheet" href="/app.css"><script defer src="/app.js"></script></head>';
  const body = '<body style="margin: 4rem"><main id="home"></main><output></output></body>';
  const page = `<!doctype html><html lang="en" style="--popup-duration: 20ms">${head}${body}</html>`;
  writeFileSync(join(folder, 'dist', 'index.html'), page);
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
