// Importing this makes `drawer` and `sheet` work.

import { registerFeature } from './core/features.js';
import { drawerFeature } from './features/drawer/index.js';

registerFeature(drawerFeature);
