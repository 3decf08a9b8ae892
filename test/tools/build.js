// Builds dist/: the bundles by Rollup, the type declarations by tsc, and from those the data for editors.
// Files are overwritten in place, so that a server or a test that is reading dist/ never finds it empty.
import { dirname, join } from 'node:path';
import { rollup } from 'rollup';
import configs from '../../rollup.config.mjs';
import { readDeclarations } from './build/api/read-declarations.js';
import { writeEditorData } from './build/api/write-editor-data.js';
import { removeStale } from './build/remove-stale.js';
import { runNode } from './run-node.js';

async function writeBundles() {
  const paths = [];
  for (const config of configs) {
    const bundle = await rollup(config);
    const write = async (options) => {
      const { output } = await bundle.write(options);
      paths.push(...output.map(({ fileName }) => join(options.dir ?? dirname(options.file), fileName)));
    };
    await Promise.all([config.output].flat().map(write));
    await bundle.close();
  }
  return paths;
}

/** Of the declarations, it gives only those that an entry point leads to. Users need no others. */
async function writeTypes() {
  const succeeded = await runNode([import.meta.resolve('typescript/bin/tsc'), '--emitDeclarationOnly']);
  if (!succeeded) throw new Error('The types do not compile.');
  const api = readDeclarations();
  return [...api.files.map(({ fileName }) => fileName), ...writeEditorData(api)];
}

try {
  const written = await Promise.all([writeTypes(), writeBundles()]);
  removeStale('dist', written.flat());
} catch (error) {
  console.error([error.id, error.message, error.frame].filter(Boolean).join('\n'));
  process.exitCode = 1;
}
