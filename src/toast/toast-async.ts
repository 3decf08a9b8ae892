import { hasDocument } from '../platform/document.js';
import { noDocument } from '../shared/errors.js';
import type { PopupMessage } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { AskButton } from '../ui/buttons.js';
import type { ChoiceValue } from '../ui/choices.js';
import { addToastDefaults } from './defaults.js';
import type { ToastDefaults, ToastOptions } from './options.js';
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
export async function toastAsync(message: PopupMessage, given?: ToastOptions): Promise<PopupOutcome> {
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
