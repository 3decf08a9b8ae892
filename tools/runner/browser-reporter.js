import { addTotals, noTotals, reportTotals } from './totals.js';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function count(session) {
  const totals = noTotals();
  for (const test of testsOf(session.testResults)) {
    // Tests after a failed hook never run, and are neither passed nor skipped.
    totals[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
  }
  // A file can fail with no failed test: it did not load, or the page went away.
  if (!session.passed && !totals.failed) totals.failed++;
  return totals;
}

/** Prints one line of totals for each engine. */
export function totalsReporter() {
  return {
    stop({ sessions }) {
      for (const browser of new Set(sessions.map((session) => session.browser))) {
        const totals = addTotals(sessions.filter((session) => session.browser === browser).map(count));
        console.log(reportTotals(browser.name, totals));
      }
    },
  };
}
