// Importing this makes `snap-points`, `snap`, `movable` and `resizable` work.

import { bringToFront, dragPlacings } from './lifecycle/dragging.js';
import { addBehaviour, useDragPlacings } from './lifecycle/presentations.js';

useDragPlacings(dragPlacings);
addBehaviour(bringToFront);
