// Importing this makes `history` and `end-on-navigation` work.

import { registerFeature } from './core/features.js';
import { historyFeature } from './features/history/index.js';

registerFeature(historyFeature);
