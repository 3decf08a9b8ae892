export * from './index.js';
export * from './pages.js';
