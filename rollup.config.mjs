import { relative } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { entries, manifest } from './tools/build/entries.js';
import { compileSource } from './tools/build/compile-source.js';
import { declareDirectives } from './tools/build/declare-directives.js';
import { copySvelteComponent, svelteComponentImports } from './tools/build/copy-svelte-component.js';
import { describeCommonJs } from './tools/build/describe-common-js.js';
import { keepUseClient } from './tools/build/keep-use-client.js';
import { scriptWithChunks } from './tools/build/load-chunks.js';
import { minify } from './tools/build/minify.js';
import { qualifyGlobals } from './tools/build/qualify-globals.js';

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const isFrom = (names) => (id) => names.some((name) => id === name || id.startsWith(`${name}/`));
const resolveForBrowsers = () => nodeResolve({ browser: true, exportConditions: ['production'] });

// Lit's browser build uses these two as it loads. The stand-ins are local, so a server gains no globals.
const intro = `
const HTMLElement = globalThis.HTMLElement ?? class {};
const document = globalThis.document ?? { createTreeWalker() {} };
`;

const notice = `/*! ${manifest.name} ${manifest.version} (MIT). Includes Lit (BSD-3-Clause, Copyright Google LLC) and Floating UI (MIT, Copyright Floating UI contributors). */`;

// A page reads a classic script in its own encoding unless the script starts with this. ASCII is not enough for UTF-16.
const byteOrderMark = '\uFEFF';

const commonJsFolder = 'dist/cjs';

const standalone = { sourcemap: true, intro, plugins: [qualifyGlobals(), minify(notice)], generatedCode: 'es2015' };

/** Rollup only warns of an import that it cannot find, and leaves it in the output. */
function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  warn(warning);
}

export default [
  {
    input: [...entries.map(({ source }) => source), ...svelteComponentImports],
    external: isFrom(packages),
    plugins: [compileSource(), declareDirectives(), keepUseClient(), copySvelteComponent()],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
    onwarn,
  },
  // CommonJS, from the modules above. Lit has no such build, so it goes inside, in one file for every entry point.
  {
    input: Object.fromEntries(entries.map(({ path }) => [path.replace(/^dist\/|\.js$/g, ''), path])),
    external: isFrom(packages.filter((name) => name !== 'lit')),
    plugins: [resolveForBrowsers(), keepUseClient(), describeCommonJs(commonJsFolder)],
    output: {
      dir: commonJsFolder,
      format: 'cjs',
      generatedCode: 'es2015',
      // Jest cannot run `import()`.
      dynamicImportInCjs: false,
      // Marks the exports as a module's, which Babel's and TypeScript's `import * as` look for.
      esModule: true,
      chunkFileNames: 'shared/[name].js',
      manualChunks: (id) => (relative('.', id).includes('node_modules') ? 'lit' : undefined),
      intro: ({ name }) => (name === 'lit' ? intro : ''),
    },
    onwarn,
  },
  {
    input: 'src/cdn.ts',
    plugins: [compileSource(), resolveForBrowsers()],
    output: [
      {
        ...standalone,
        file: 'dist/awaitable-popup.min.js',
        format: 'iife',
        name: 'AwaitablePopup',
        plugins: [qualifyGlobals(), minify(byteOrderMark + notice)],
      },
      { ...standalone, file: 'dist/awaitable-popup.esm.min.js', format: 'es' },
    ],
    onwarn,
  },
  {
    input: 'src/lazy-script.ts',
    preserveEntrySignatures: false,
    plugins: [compileSource(), resolveForBrowsers()],
    output: {
      ...standalone,
      ...scriptWithChunks('awaitable-popup.lazy.min.js', 'chunks'),
      dir: 'dist',
      intro: '',
      plugins: [qualifyGlobals(), minify(byteOrderMark + notice)],
    },
    onwarn,
  },
];
