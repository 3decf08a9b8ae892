// Builds, runs the suites named as arguments (by default node and browser), and prints totals over them all.
// With --no-build, it tests dist/ as it is.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode } from './run-node.js';
import { nodeTestFiles } from './runner/test-files.js';
import { addTotals, formatTotals, readTotals, recordTotals } from './runner/totals.js';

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
  // A part of the package suite, for the old browsers.
  readme: nodeTest(['test/package/readme.test.js']),
  ssr: nodeTest(nodeTestFiles('test/ssr', { recursive: false })),
  // The runner's config picks the files of these two by `TEST_SUITE`.
  browser: [webTestRunner],
  slow: [webTestRunner],
  fallbacks: [webTestRunner, '--config', 'tools/compat/fallbacks.config.js'],
};

/** Scripts that must succeed before a suite can run. */
const preparations = { frameworks: ['test/frameworks/prepare.js'], ssr: ['test/ssr/prepare.js'] };

const oneFailure = { passed: 0, failed: 1, skipped: 0 };

/** Starts the preparations one after another, in the background, so that they overlap the suites that come earlier. */
function startPreparations(names) {
  const started = new Map();
  let previous = Promise.resolve();
  for (const name of names.filter((name) => preparations[name])) {
    previous = previous.then(() => runNode(preparations[name], {}, { isBackground: true }));
    started.set(name, previous);
  }
  return started;
}

async function runSuite(name, preparation = true) {
  if (!(await preparation)) return oneFailure;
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

const args = process.argv.slice(2);
const given = args.filter((arg) => arg !== '--no-build');
const names = given.length ? given : ['node', 'browser'];
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from ${Object.keys(suites).join(', ')}.`);
  console.error('To run one browser test file: npx wtr --files <path>');
  process.exit(1);
}

const results = [];
if (args.includes('--no-build') || (await runNode([import.meta.resolve('./build.js')]))) {
  const started = startPreparations(names);
  for (const name of names) if (suites[name]) results.push(await runSuite(name, started.get(name)));
} else {
  console.error('The build failed, so no test ran.');
  results.push(oneFailure);
}

const totals = addTotals(results);
recordTotals(totals);
console.log(formatTotals(totals));
if (totals.failed || !totals.passed) process.exitCode = 1;
