import { hasDocument } from '../platform/document.js';
import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import { attachController } from '../shared/attach-controller.js';
import { checkSignal, pickOptions } from '../shared/check-options.js';
import { describe, PopupError } from '../shared/errors.js';
import type { PopupMessage } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { textOf } from '../shared/text.js';
import type { AskButton } from '../ui/buttons.js';
import type { ChoiceValue } from '../ui/choices.js';
import type { ToastRequest } from './content.js';
import { addToastDefaults } from './defaults.js';
import type { ToastDefaults, ToastOptions } from './options.js';
import { checkToastOptions, sharedToastOptionNames, toastOptionNames } from './read-options.js';
import type { Toast } from './toast.js';
import { toaster } from './toaster.js';

/** Checks the argument of `controller.update()`, and returns the changes that apply to a toast. */
export function checkToastUpdate(changes: object, more: string[] = []): ToastRequest {
  const names = [...sharedToastOptionNames, 'message', ...more];
  checkToastOptions('controller.update', changes, names);
  return pickOptions(changes, names);
}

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
  const { signal, controller, ...options } = checkToastOptions('toastAsync', given, toastOptionNames);
  checkSignal(signal);
  if (!textOf(message) && !options.title && hasDocument()) {
    throw new PopupError('bad-source', `A toast cannot show ${describe(message)}. Give it a message.`);
  }
  const call = new AbortController();
  const target = {
    element: undefined,
    dismiss: (result: unknown) => toast.end('dismiss', result),
    update: (changes: object) => toast.update(checkToastUpdate(changes)),
  };
  // Before the toast is raised, since a controller that is in use refuses.
  const replayEarlyCalls = attachController(controller, target, call.signal);
  let toast: Toast;
  try {
    toast = toaster.raise({ ...options, message });
  } catch (error) {
    call.abort();
    throw error;
  }
  if (controller) onAbort(toast.untilDismissed, () => call.abort());
  listen(signal, 'abort', () => toast.abort(signal?.reason), toast.untilDismissed);
  replayEarlyCalls();
  return toast.promise;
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
