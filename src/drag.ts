// Importing this makes `snap-points`, `snap`, `movable` and `resizable` work.

import { addBehaviour, useDragPlacings } from './core/showing/core-behaviours.js';
import { bringToFront, dragPlacings } from './features/drag/layout.js';

useDragPlacings(dragPlacings);
addBehaviour(bringToFront);
