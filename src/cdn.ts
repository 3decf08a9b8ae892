import './drag.js';

export * from './index.js';
export * from './pages.js';
