// Importing this makes `snap-points`, `snap`, `movable` and `resizable` work.

import { registerFeature } from './core/features.js';
import { dragFeature } from './features/drag/index.js';

registerFeature(dragFeature);
