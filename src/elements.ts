// Everything that the main entry point exports, but no tag is registered until `definePopupElements()` is called.

export * from './core/exports.js';
export * from './dialogs/exports.js';
export * from './menu/exports.js';
export * from './shared/exports.js';
export * from './toast/exports.js';
export { definePopupElements } from './features/define-all.js';
export type { PopupTagNames } from './core/define.js';
