// Importing this makes `anchor`, `offset`, `cross-offset` and `arrow` work.

import { registerFeature } from './core/features.js';
import { anchorFeature } from './features/anchor/index.js';

registerFeature(anchorFeature);
