// Builds dist/: the bundles by Rollup, the type declarations by tsc, and from those the data for editors.
// Files are overwritten in place, so that a server or a test that is reading dist/ never finds it empty.
import { readDeclarations } from './build/api/read-declarations.js';
import { writeEditorData } from './build/api/write-editor-data.js';
import { declareDirectiveTypes } from './build/declare-directives.js';
import { removeStale } from './build/remove-stale.js';
import { printBuildError, writeBundles } from './build/write-bundles.js';
import { runNode } from './run-node.js';

/** Of the declarations, it gives only those that an entry point leads to. Users need no others. */
async function writeTypes() {
  const succeeded = await runNode([import.meta.resolve('typescript/bin/tsc'), '--emitDeclarationOnly']);
  if (!succeeded) throw new Error('The types do not compile.');
  await declareDirectiveTypes();
  const api = readDeclarations();
  return [...api.files.map(({ fileName }) => fileName), ...writeEditorData(api)];
}

try {
  const written = await Promise.all([writeTypes(), writeBundles()]);
  removeStale('dist', written.flat());
} catch (error) {
  printBuildError(error);
  process.exitCode = 1;
}
