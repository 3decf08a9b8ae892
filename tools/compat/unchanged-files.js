import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Serves `/dist/<name>.js?unchanged` byte for byte. The test server would compile it, and so lose its encoding. */
export function unchangedFiles(rootDir) {
  return async (context, next) => {
    if (context.querystring !== 'unchanged' || !/^\/dist\/[\w.-]+\.js$/.test(context.path)) return next();
    context.type = 'application/octet-stream';
    context.body = await readFile(join(rootDir, context.path));
  };
}
