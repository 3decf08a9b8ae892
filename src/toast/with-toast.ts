import { bodyElement, hasDocument } from '../platform/document.js';
import { delay, onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { attachController, type Controlled } from '../shared/attach-controller.js';
import { checkSignal, pickOptions } from '../shared/check-options.js';
import { noDocument } from '../shared/errors.js';
import type { PopupMessage } from '../shared/options.js';
import { wordsFor } from '../shared/words/messages.js';
import { Task, type LoaderContext, type TaskIndicator } from '../task/task.js';
import type { PopupIcon } from '../ui/icons.js';
import { commonWords } from '../ui/words.js';
import { readToast } from './content.js';
import { withToastDefaults } from './defaults.js';
import type { ToastTaskOptions } from './options.js';
import { checkToastOptions, sharedToastOptionNames, toastOptionNames } from './read-options.js';
import type { ToastRequest } from './read-settings.js';
import { checkToastUpdate } from './request-toast.js';
import type { Toast } from './toast.js';
import { toaster } from './toaster.js';

/** The options that only a task's toast has, and that a controller can update. */
const taskOptionNames = ['success', 'failure', 'cancelable', 'negative'];

/** The toast that tells the user about one task. The task goes on if the toast is dismissed. */
class TaskToast<T> implements Controlled, TaskIndicator {
  readonly element = undefined;
  #options: ToastTaskOptions<T>;
  readonly #task: Task<T>;
  #raised: Toast | undefined;

  constructor(options: ToastTaskOptions<T>, task: Task<T>) {
    this.#options = options;
    this.#task = task;
    // This hides the toast synchronously on cancellation, without waiting for the promise's handlers.
    onAbort(task.untilFinished, () => {
      if (task.isCancelled) this.#hide();
    });
  }

  /** The toast, while it shows progress. Another call with the same key may have taken it over. */
  get #toast(): Toast | undefined {
    const toast = this.#raised;
    return toast && !toast.outcome && toast.content.request.progress ? toast : undefined;
  }

  /** The options that apply both while the task runs and afterwards. */
  get #commonOptions(): ToastRequest {
    return pickOptions(this.#options, [...sharedToastOptionNames, 'key']);
  }

  get #progressRequest(): ToastRequest {
    const strings = wordsFor(commonWords, bodyElement());
    const { message = strings.loading, cancelable, negative = strings.negative } = this.#options;
    const { progress } = this.#task;
    return {
      ...this.#commonOptions,
      message: progress.message ?? message,
      progress,
      timeout: 0,
      // Tasks that share a key share the toast's outcome, so the value says which of them was cancelled.
      buttons: cancelable ? [{ label: negative, value: this.#task }] : [],
    };
  }

  show(): void {
    this.#raised = toaster.raise(this.#progressRequest);
    this.#task.noteShown();
    this.#raised.promise.then(({ result }) => {
      if (result === this.#task) this.#task.cancel();
    }, report);
  }

  showProgress(): void {
    if (!this.#task.untilFinished.aborted) this.#toast?.update(this.#progressRequest);
  }

  update(given: object): void {
    const changes = checkToastUpdate(given, taskOptionNames);
    this.#options = { ...this.#options, ...changes };
    if ('message' in changes) this.#task.clearProgressMessage();
    this.showProgress();
  }

  dismiss(value: unknown): void {
    this.#task.dismiss(value);
  }

  showSuccess(value: T): void {
    const { success, icon = 'success' } = this.#options;
    this.#showResult(() => (typeof success === 'function' ? success(value) : success), icon);
  }

  showFailure(error: unknown): void {
    const { failure } = this.#options;
    this.#showResult(() => (typeof failure === 'function' ? failure(error) : failure), 'error');
  }

  #showResult(findMessage: () => PopupMessage | undefined, icon: PopupIcon): void {
    if (this.#task.isCancelled || this.#task.wasReset) return;
    const toast = this.#toast;
    try {
      const message = findMessage();
      const request = { ...this.#commonOptions, message, icon };
      if (message === undefined) this.#hideAfterMinDuration();
      else if (toast) toast.replace(withToastDefaults(request));
      else toaster.raise(request).promise.catch(report);
    } catch (error) {
      // The task's result is still wanted, even if its message cannot be shown.
      report(error);
      this.#hide();
    }
  }

  #hideAfterMinDuration(): void {
    const toast = this.#toast;
    if (toast) delay(this.#task.remainingTime(this.#options.minDuration), () => this.#hide(), toast.untilDismissed);
  }

  #hide(): void {
    this.#toast?.end('close');
  }
}

/**
 * Starts a task immediately, and shows a toast if it takes a while. The toast then shows the `success` or `failure`
 * message. Settles as soon as the task does, with its value or its error.
 *
 * @example
 * const file = await withToastAsync(upload, { message: 'Uploading', success: 'Uploaded' });
 */
export async function withToastAsync<T>(
  task: ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>,
  options?: ToastTaskOptions<NoInfer<T>>,
): Promise<T> {
  const run = new Task('withToastAsync', task);
  const names = [...toastOptionNames, ...taskOptionNames, 'message', 'delay', 'minDuration'];
  const given = checkToastOptions('withToastAsync', options, names);
  checkSignal(given.signal);
  if (!hasDocument()) throw noDocument();
  readToast(pickOptions(given, sharedToastOptionNames)); // Bad options are refused now, and not after the task has run.

  const toast = new TaskToast(given, run);
  const replayEarlyCalls = attachController(given.controller, toast, run.untilFinished);
  replayEarlyCalls();
  try {
    const value = await run.run(given, toast);
    toast.showSuccess(value);
    return value;
  } catch (error) {
    toast.showFailure(error);
    throw error;
  }
}
