// Prints what each way of using the built package adds to a page. Build first. Each limit is about a tenth above the
// size, to catch an import that brings in too much. test/package/tree-shaking.test.js checks what each bundle holds.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundleAsUser } from './build/bundle-as-user.js';

const use = (name, entry) => `export { ${name} } from 'awaitable-popup${entry}';`;
const popup = use('showPopupAsync', '/core');
const confirmation = use('confirmAsync', '/dialogs');
const menu = use('menuAsync', '/menu');
const toast = use('toastAsync', '/toast');

const bundles = [
  {
    name: 'confirmAsync from lazy, before the first call',
    limit: 4,
    source: use('confirmAsync', '/lazy'),
    isSplit: true,
  },
  {
    name: 'toastAsync from lazy, before the first call',
    limit: 3.5,
    source: use('toastAsync', '/lazy'),
    isSplit: true,
  },
  { name: 'the lazy script', limit: 12, file: 'dist/awaitable-popup.lazy.min.js' },
  { name: 'showPopupAsync from core', limit: 39, source: popup },
  { name: 'confirmAsync from dialogs', limit: 49, source: confirmation },
  { name: 'menuAsync from menu', limit: 64, source: menu },
  { name: 'toastAsync from toast', limit: 29, source: toast },
  { name: 'those four together', limit: 87, source: popup + confirmation + menu + toast },
  { name: 'showPopupAsync from the main entry', limit: 60, source: use('showPopupAsync', '') },
  { name: 'confirmAsync from the main entry', limit: 70, source: use('confirmAsync', '') },
  { name: 'all of mvvm', limit: 4.2, source: "export * from 'awaitable-popup/mvvm';" },
  { name: 'the classic script', limit: 143, file: 'dist/awaitable-popup.min.js' },
];

for (const { name, limit, source, file, isSplit } of bundles) {
  const code = file ? readFileSync(file) : await bundleAsUser(source, '.', { isSplit });
  const kilobytes = gzipSync(code, { level: 9 }).length / 1024;
  console.log(`${name}: ${kilobytes.toFixed(1)} KB gzipped`);
  if (kilobytes > limit) {
    console.error(`That is over the limit of ${limit} KB. Look for an import that brings in more than it should.`);
    process.exitCode = 1;
  }
}
