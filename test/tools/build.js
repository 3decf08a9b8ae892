// Builds dist/ from nothing: the bundles by Rollup, and the type declarations by tsc.
import { rmSync } from 'node:fs';
import { rollup } from 'rollup';
import configs from '../../rollup.config.mjs';
import { runNode } from './run-node.js';

rmSync('dist', { recursive: true, force: true });

const declarations = runNode([import.meta.resolve('typescript/bin/tsc'), '--emitDeclarationOnly']);

try {
  for (const config of configs) {
    const bundle = await rollup(config);
    await Promise.all([config.output].flat().map((output) => bundle.write(output)));
    await bundle.close();
  }
} catch (error) {
  console.error([error.id, error.message, error.frame].filter(Boolean).join('\n'));
  process.exitCode = 1;
}
if (!(await declarations)) process.exitCode = 1;
