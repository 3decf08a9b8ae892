import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

const namedFiles = new Map([
  ['/style.css', 'public/style.css'],
  ['/confirms.js', 'public/confirms.js'],
  ['/icon.svg', '../icon.svg'],
  ['/lib/htmx.js', '../../node_modules/htmx.org/dist/htmx.min.js'],
  ['/lib/turbo.js', '../../node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js'],
]);

/** The lazy script, the chunks that it loads, and their source maps. */
const builtFile = /^\/dist\/(chunks\/)?\w[\w.-]*\.js(\.map)?$/;

const types = { '.css': 'text/css', '.js': 'text/javascript', '.map': 'application/json', '.svg': 'image/svg+xml' };

/** The reply for a static file, or `undefined` if the path is not that of one. */
export async function fileReply(path) {
  const file = builtFile.test(path) ? `../..${path}` : namedFiles.get(path);
  if (!file) return undefined;
  try {
    return { type: types[extname(path)], body: await readFile(new URL(file, import.meta.url)) };
  } catch (error) {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  }
}
