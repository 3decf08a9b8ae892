// The public names that every entry point for popups or toasts exports.

export { PopupError, type PopupErrorCode } from './errors.js';
export type { DismissReason, LightDismissReason, PopupOutcome } from './outcome.js';
export type {
  DrawerEdge,
  LightDismiss,
  PopupAnchor,
  PopupMessage,
  PopupMotion,
  PopupOptions,
  PopupPlacement,
  PopupSize,
  PopupSnapPoints,
  WhenBusy,
  WhenSuspended,
} from './options.js';
export type { PopupHandle } from './attach-controller.js';
export { setPopupDefaults, type PopupClasses, type PopupDefaults } from './defaults.js';
export { PopupController, type PopupUpdate } from './popup-controller.js';
export { setPopupMessages } from './words/app-messages.js';
export type { PopupMessages } from './words/popup-messages.js';
export { resetPopups } from './reset.js';
