// Importing this makes `guests` work.

import { registerFeature } from './core/features.js';
import { guestsFeature } from './features/guests/index.js';

registerFeature(guestsFeature);
