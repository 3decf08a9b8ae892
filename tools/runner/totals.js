import { appendFileSync, existsSync, readFileSync } from 'node:fs';

export const noTotals = () => ({ passed: 0, failed: 0, skipped: 0 });

export function formatTotals({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
}

/** Hands totals to the script that started this process, if that named a file in `TEST_TOTALS_FILE`. */
export function recordTotals(totals) {
  if (process.env.TEST_TOTALS_FILE) appendFileSync(process.env.TEST_TOTALS_FILE, `${JSON.stringify(totals)}\n`);
}

/** Records one suite's totals, and gives the line to print for them. */
export function reportTotals(suite, totals) {
  recordTotals(totals);
  return `${suite}: ${formatTotals(totals)}`;
}

export function addTotals(list) {
  const sum = noTotals();
  for (const totals of list) for (const key of Object.keys(sum)) sum[key] += totals[key];
  return sum;
}

/** The sum of what `recordTotals` has written to a file. */
export function readTotals(file) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : [];
  return addTotals(lines.map((line) => JSON.parse(line)));
}
