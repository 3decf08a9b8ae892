import { hasDocument } from '../platform/document.js';
import type { PopupContent } from '../shared/content.js';
import { noDocument } from '../shared/errors.js';
import type { PopupMessage } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { AskButton } from '../ui/buttons.js';
import type { ChoiceValue } from '../ui/choices.js';
import { addToastDefaults } from './defaults.js';
import type { ToastDefaults, ToastMessage, ToastOptions } from './options.js';
import { requestToast } from './request-toast.js';
import { toaster } from './toaster.js';

/**
 * Shows a short message that does not block the page, and resolves with the outcome when it closes. The toast stays
 * visible, announced and usable while a modal is open.
 *
 * @example
 * const { result } = await toastAsync('Message archived', { buttons: ['Undo'] });
 */
export function toastAsync<const B extends AskButton = never>(
  message: PopupMessage,
  options?: ToastOptions<B>,
): Promise<PopupOutcome<ChoiceValue<B>>>;
/**
 * Shows a toast whose message is made by a content function, such as `vueContent(Component)`. The result is what the
 * content passes to `dismiss`, or the value of a button.
 */
export function toastAsync<T = unknown, const B extends AskButton = never>(
  content: PopupContent<T>,
  options?: ToastOptions<B>,
): Promise<PopupOutcome<T | ChoiceValue<B>>>;
export async function toastAsync(message: ToastMessage, given?: ToastOptions): Promise<PopupOutcome> {
  if (!hasDocument()) throw noDocument();
  return requestToast(message, given, (request) => toaster.raise(request));
}

/** Ends every toast, showing or waiting, with reason `close`. */
export function dismissToasts(): void {
  toaster.dismissAll();
}

/** Sets default options for later toasts, and how many show in each place. Returns a function that removes them. */
export function setToastDefaults(options: ToastDefaults): () => void {
  const remove = addToastDefaults(options);
  const undo = () => {
    remove();
    toaster.refresh();
  };

  toaster.refresh();
  return undo;
}
