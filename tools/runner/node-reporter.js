import { inspect } from 'node:util';
import { noTotals, reportTotals } from './totals.js';

/** A reporter for `node --test` that prints only failures, the tests' own output, and totals. */
export default async function* nodeReporter(events) {
  const totals = noTotals();
  /** The names of the suites around the latest test, and its own. */
  const names = [];
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') {
      yield data.message;
    } else if (type === 'test:start') {
      names[data.nesting] = data.name;
    } else if (type === 'test:pass' && data.details.type !== 'suite') {
      totals[data.skip || data.todo ? 'skipped' : 'passed']++;
    } else if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      const { error } = data.details;
      totals.failed++;
      const title = [...names.slice(0, data.nesting), data.name].join(' > ');
      yield `\nFAILED ${title}\n${data.file}:${data.line}\n${inspect(error.cause ?? error)}\n\n`;
    }
  }
  yield `${reportTotals(process.env.TEST_SUITE ?? 'node', totals)}\n`;
}
