// Rewrites the API reference from the build in dist/.
import { writeFileSync } from 'node:fs';
import { apiReport, reportPath } from './report.js';

writeFileSync(reportPath, await apiReport());
