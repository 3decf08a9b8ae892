// Prints the sum of the totals that several test runs have recorded in `TEST_TOTALS_FILE`.
import { formatTotals, readTotals } from './totals.js';

console.log(formatTotals(readTotals(process.env.TEST_TOTALS_FILE)));
