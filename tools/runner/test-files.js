import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The slow suite has the tests of leaks, of random sequences and of other libraries, wherever they are in test/. */
const slow = ['test/**/leaks.test.js', 'test/**/random-*.test.js', 'test/**/libraries/**/*.test.js'];
const runByNode = 'test/{node,package,frameworks,ssr}/**';

const except = (pattern) => `!${pattern}`;

/** Patterns for the files of the `slow` suite, or for all the other browser tests. */
export function browserTestFiles(suite) {
  return suite === 'slow' ? [...slow, except(runByNode)] : ['test/**/*.test.js', ...[runByNode, ...slow].map(except)];
}

/** Lists the test files in a folder. Node 20 cannot expand a pattern by itself, and nor can the shell on Windows. */
export function nodeTestFiles(folder, { recursive }) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive }) : [];
  return names.filter((name) => name.endsWith('.test.js')).map((name) => join(folder, name));
}
