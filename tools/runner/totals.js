import { appendFileSync, existsSync, readFileSync } from 'node:fs';

export const noTotals = () => ({ passed: 0, failed: 0, skipped: 0 });

export function formatTotals({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
}

/** Prints one suite's totals, and hands them to run-tests.js if that started this process. */
export function reportTotals(suite, totals) {
  if (process.env.TEST_TOTALS_FILE) appendFileSync(process.env.TEST_TOTALS_FILE, `${JSON.stringify(totals)}\n`);
  return `${suite}: ${formatTotals(totals)}`;
}

export function addTotals(list) {
  const sum = noTotals();
  for (const totals of list) for (const key of Object.keys(sum)) sum[key] += totals[key];
  return sum;
}

/** The sum of what `reportTotals` has written to a file. */
export function readTotals(file) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : [];
  return addTotals(lines.map((line) => JSON.parse(line)));
}
