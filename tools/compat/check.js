// Fails if src/ uses a feature that a supported browser lacks and that is not listed, or if the list has gone stale.
import { compareWithList } from './compare-with-list.js';
import { findNewerFeatures } from './find-newer-features.js';
import { newerFeatures } from './newer-features.js';

const problems = compareWithList(findNewerFeatures('tsconfig.json'), newerFeatures);
if (problems.length) {
  console.error([...problems, 'The list is in tools/compat/newer-features.js.'].join('\n'));
  process.exitCode = 1;
}
