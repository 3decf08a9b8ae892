// The functions of `dialogs`, `menu`, `toast` and `html`. Those that show something load their code at their first call.

import { hasDocument } from './platform/document.js';
import { openerTracker } from './shared/opener.js';

export type * from './core/exports.js';
export type * from './dialogs/exports.js';
export type * from './menu/exports.js';
export type * from './shared/exports.js';
export type * from './toast/exports.js';
export type { ConfirmOptions } from './html/question.js';
export { closestPopup } from './core/elements/closest-popup.js';
export {
  alertAsync,
  askAsync,
  chooseAsync,
  confirmAsync,
  dismissAll,
  formAsync,
  interceptConfirms,
  menuAsync,
  promptAsync,
  showPopupAsync,
  withLoaderAsync,
} from './lazy/popups.js';
export { preloadPopups, resetPopups, setPopupDefaults } from './lazy/set-up.js';
export { dismissToasts, setToastDefaults, toastAsync, withToastAsync } from './lazy/toasts.js';
export { watchContextMenu } from './menu/watch-context-menu.js';
export { watchMenuButton } from './menu/watch-menu-button.js';
export { PopupError } from './shared/errors.js';
export { PopupController } from './shared/popup-controller.js';
export { PopupValidationError } from './shared/validation-error.js';
export { setPopupMessages } from './shared/words/app-messages.js';

// The click that opens the first popup is over by the time that its code arrives.
if (hasDocument()) openerTracker.start();
