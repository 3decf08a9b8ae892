// The core, the ready-made dialogs and the loader.

import { defineCoreElementsSoon } from './core/define.js';

export * from './core/exports.js';
export * from './dialogs/exports.js';
export * from './shared/exports.js';

defineCoreElementsSoon();
