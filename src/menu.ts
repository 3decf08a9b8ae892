// The core, `menuAsync` and `<app-popup menu>`, with the two features that menus are built on.

import { defineCoreElementsSoon } from './core/define.js';
import { registerFeature } from './core/features.js';
import { anchorFeature } from './features/anchor/index.js';
import { modelessFeature } from './features/modeless/index.js';
import { menuFeature } from './menu/declared/index.js';

export * from './core/exports.js';
export * from './menu/exports.js';
export * from './shared/exports.js';

registerFeature(anchorFeature);
registerFeature(modelessFeature);
registerFeature(menuFeature);
defineCoreElementsSoon();
