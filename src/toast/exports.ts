// The public names of toasts.

export type { ToastDefaults, ToastMessage, ToastOptions, ToastPlacement, ToastTaskOptions } from './options.js';
export { dismissToasts, setToastDefaults, toastAsync } from './toast-async.js';
export { withToastAsync } from './with-toast.js';
export type { AskButton, LabelledButton } from '../ui/buttons.js';
export type { PopupContent, PopupContext } from '../shared/content.js';
export type { LoaderContext } from '../task/task.js';
export type { PopupIcon } from '../ui/icons.js';
