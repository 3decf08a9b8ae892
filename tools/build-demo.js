// Builds the demo into demo/dist/, as static files that work under any path.
// The demo's own files are copied, not bundled: the page shows their source, and links to some.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { compileSource } from './build/compile-source.js';
import { minify } from './build/minify.js';

const target = 'demo/dist';
const folders = ['inbox', 'playground', 'sections', 'styles', 'trips', 'view-models'];

/** What the demo imports by name, and where that comes from. */
const libraries = {
  'awaitable-popup': 'src/index.ts',
  'awaitable-popup/menu': 'src/menu.ts',
  'awaitable-popup/pages': 'src/pages.ts',
  'awaitable-popup/drag': 'src/drag.ts',
  'awaitable-popup/mvvm': 'src/mvvm.ts',
  'awaitable-popup/services': 'src/services.ts',
  lit: 'lit',
  'lit/directives/repeat.js': 'lit/directives/repeat.js',
};

const notice =
  '/*! Parts of awaitable-popup (MIT), Lit (BSD-3-Clause, Copyright Google LLC) and Floating UI (MIT, Copyright Floating UI contributors). */';

const fileFor = (name) => (name.endsWith('.js') ? name : `${name}.js`);

async function bundleLibraries() {
  const bundle = await rollup({
    input: libraries,
    plugins: [compileSource(), nodeResolve({ browser: true, exportConditions: ['production'] })],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({ dir: `${target}/lib`, entryFileNames: ({ name }) => fileFor(name), plugins: [minify(notice)] });
  await bundle.close();
}

function copyDemo() {
  const files = readdirSync('demo').filter((name) => /\.(js|svg)$/.test(name));
  for (const name of [...files, ...folders]) {
    cpSync(`demo/${name}`, `${target}/demo/${name}`, { recursive: true, filter: (path) => !path.endsWith('.yaml') });
  }
}

/** `toRoot` is the way from the page up to the demo's top folder. */
function writePage(path, toRoot) {
  const imports = Object.fromEntries(Object.keys(libraries).map((name) => [name, `${toRoot}/lib/${fileFor(name)}`]));
  const importMap = /(?<=<script type="importmap">).*?(?=<\/script>)/s;
  const page = readFileSync(path, 'utf8').replace(importMap, JSON.stringify({ imports }));
  writeFileSync(`${target}/${path}`, page);
}

rmSync(target, { recursive: true, force: true });
await bundleLibraries();
copyDemo();
writePage('index.html', '.');
writePage('demo/playground/preview.html', '../..');
writePage('demo/trips/index.html', '../..');
console.log(`The demo is in ${target}/. Put it on any static server: browsers do not load its modules from file://.`);
