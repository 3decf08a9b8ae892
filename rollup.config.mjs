import { nodeResolve } from '@rollup/plugin-node-resolve';
import { entries, manifest } from './tools/build/entries.js';
import { compileSource } from './tools/build/compile-source.js';
import { minify } from './tools/build/minify.js';

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

// Lit's browser build uses these two as it loads. The stand-ins are local, so a server gains no globals.
const intro = `
const HTMLElement = globalThis.HTMLElement ?? class {};
const document = globalThis.document ?? { createTreeWalker() {} };
`;

const notice = `/*! ${manifest.name} ${manifest.version} (MIT). Includes Lit (BSD-3-Clause, Copyright Google LLC) and Floating UI (MIT, Copyright Floating UI contributors). */`;

const standalone = { sourcemap: true, intro, plugins: [minify(notice)], generatedCode: 'es2015' };

/** Rollup only warns of an import that it cannot find, and leaves it in the output. */
function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  warn(warning);
}

export default [
  {
    input: entries.map(({ source }) => source),
    external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
    plugins: [compileSource()],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
    onwarn,
  },
  {
    input: 'src/cdn.ts',
    plugins: [compileSource(), nodeResolve({ browser: true, exportConditions: ['production'] })],
    output: [
      { ...standalone, file: 'dist/awaitable-popup.min.js', format: 'iife', name: 'AwaitablePopup' },
      { ...standalone, file: 'dist/awaitable-popup.esm.min.js', format: 'es' },
    ],
    onwarn,
  },
];
