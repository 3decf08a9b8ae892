// Rewrites the API reference and the snapshot of the public types from the build in dist/.
import { writeFileSync } from 'node:fs';
import { apiReport, reportPath } from './report.js';
import { apiSnapshot, snapshotPath } from './snapshot.js';

writeFileSync(reportPath, await apiReport());
writeFileSync(snapshotPath, await apiSnapshot());
