// Prints what the built package costs a page. Build first. The limits stand a little above today's sizes, to catch
// accidents. They are not the targets, which are in docs/benchmark.md.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundleAsUser } from './build/bundle-as-user.js';

const bundles = [
  { name: 'core', limit: 48, source: "export { showPopupAsync } from 'awaitable-popup';" },
  { name: 'mvvm', source: "export * from 'awaitable-popup/mvvm';" },
  { name: 'classic script', limit: 98, file: 'dist/awaitable-popup.min.js' },
];

for (const { name, limit, source, file } of bundles) {
  const kilobytes = gzipSync(file ? readFileSync(file) : await bundleAsUser(source), { level: 9 }).length / 1024;
  console.log(`${name}: ${kilobytes.toFixed(2)} KB gzipped`);
  if (limit && kilobytes > limit) {
    console.error(`That is over the limit of ${limit} KB. Look for an import that brings in more than it should.`);
    process.exitCode = 1;
  }
}
