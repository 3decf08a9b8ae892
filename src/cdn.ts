import './drag.js';
import './menu.js';

export * from './index.js';
export * from './pages.js';
export * from './html.js';
