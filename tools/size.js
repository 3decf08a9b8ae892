// Prints what the built package costs a page, and fails when that is over budget. Build first.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundleAsUser } from './build/bundle-as-user.js';

const budgets = [
  { name: 'core', kilobytes: 24, source: "export { showPopupAsync } from 'awaitable-popup';" },
  { name: 'mvvm', kilobytes: 4, source: "export * from 'awaitable-popup/mvvm';" },
  { name: 'classic script', kilobytes: 36, file: 'dist/awaitable-popup.min.js' },
];

for (const { name, kilobytes, source, file } of budgets) {
  const bytes = gzipSync(file ? readFileSync(file) : await bundleAsUser(source), { level: 9 }).length;
  const spare = Math.floor(kilobytes * 1024) - bytes;
  const verdict = spare < 0 ? `${-spare} bytes OVER` : `${spare} bytes under`;
  console.log(`${name}: ${bytes} bytes gzipped (${(bytes / 1024).toFixed(2)} KB), ${verdict} ${kilobytes} KB`);
  if (spare < 0) process.exitCode = 1;
}
