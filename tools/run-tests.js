// Builds, runs the suites named as arguments (by default node and browser), and prints totals over them all.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode } from './run-node.js';
import { nodeTestFiles } from './runner/test-files.js';
import { addTotals, formatTotals, readTotals } from './runner/totals.js';

const reporter = import.meta.resolve('./runner/node-reporter.js');
const webTestRunner = new URL('dist/bin.js', import.meta.resolve('@web/test-runner')).href;

const nodeTest = (files, ...flags) =>
  files.length ? ['--test', `--test-reporter=${reporter}`, ...flags, ...files] : undefined;

/** Node's arguments for each suite; none for a suite with no tests. */
const suites = {
  node: nodeTest(nodeTestFiles('test/node', { recursive: true })),
  // These two mostly wait for a browser's frames, so two files can run at once even on two cores.
  package: nodeTest(nodeTestFiles('test/package', { recursive: false }), '--test-concurrency=2'),
  frameworks: nodeTest(nodeTestFiles('test/frameworks', { recursive: false }), '--test-concurrency=2'),
  ssr: nodeTest(nodeTestFiles('test/ssr', { recursive: false })),
  // The runner's config picks the files of these two by `TEST_SUITE`.
  browser: [webTestRunner],
  slow: [webTestRunner],
};

/** Scripts that must succeed before a suite can run. */
const preparations = { frameworks: ['test/frameworks/prepare.js'], ssr: ['test/ssr/prepare.js'] };

async function runSuite(name) {
  if (preparations[name] && !(await runNode(preparations[name]))) return { passed: 0, failed: 1, skipped: 0 };
  const folder = mkdtempSync(join(tmpdir(), 'test-totals-'));
  const file = join(folder, 'totals');
  const succeeded = await runNode(suites[name], { TEST_SUITE: name, TEST_TOTALS_FILE: file });
  const totals = readTotals(file);
  rmSync(folder, { recursive: true });
  if (!totals.failed && !(succeeded && totals.passed)) {
    console.error(`The ${name} suite crashed, or ran no test.`);
    totals.failed = 1;
  }
  return totals;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['node', 'browser'];
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from ${Object.keys(suites).join(', ')}.`);
  console.error('To run one browser test file: npx wtr --files <path>');
  process.exit(1);
}

const results = [];
if (await runNode([import.meta.resolve('./build.js')])) {
  for (const name of names) if (suites[name]) results.push(await runSuite(name));
} else {
  console.error('The build failed, so no test ran.');
  results.push({ passed: 0, failed: 1, skipped: 0 });
}

const totals = addTotals(results);
console.log(formatTotals(totals));
if (totals.failed || !totals.passed) process.exitCode = 1;
