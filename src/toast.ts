// Toasts, without the core.

export * from './shared/exports.js';
export * from './toast/exports.js';
