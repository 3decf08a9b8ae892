// Rewrites the API reference from the build in dist/.
import { writeFileSync } from 'node:fs';
import { apiReport, reportPath, tagTypesPath, tagTypesReport } from './report.js';

writeFileSync(reportPath, await apiReport());
writeFileSync(tagTypesPath, await tagTypesReport());
