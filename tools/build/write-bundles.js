import { dirname, join } from 'node:path';
import { rollup } from 'rollup';
import configs from '../../rollup.config.mjs';

/** Writes every bundle to dist/, and gives their paths. */
export async function writeBundles() {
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

/** Prints a build's error, with its file and lines where Rollup gives them. */
export function printBuildError({ id, message, frame }) {
  console.error([id, message, frame].filter(Boolean).join('\n'));
}
