import { posix } from 'node:path';
import { entries } from './entries.js';

// A second set of declarations would give a program that has both formats two classes for each tag, which clash.
const declarationsFor = (module) => `\
// @ts-ignore: only the types are taken from the ES module, so it does not matter whether Node could require it.
export * from '${module}';
`;

/** Adds the files by which Node and TypeScript know the CommonJS build in `folder`. */
export function describeCommonJs(folder) {
  return {
    name: 'describe-common-js',
    generateBundle() {
      const write = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      write('package.json', '{ "type": "commonjs" }\n');
      for (const { path, commonJsPath } of entries) {
        const module = posix.relative(posix.dirname(commonJsPath), path);
        write(posix.relative(folder, commonJsPath).replace(/\.js$/, '.d.ts'), declarationsFor(module));
      }
    },
  };
}
