// Importing this makes `modeless` work.

import { registerFeature } from './core/features.js';
import { modelessFeature } from './features/modeless/index.js';

registerFeature(modelessFeature);
