import { bodyElement, hasDocument } from '../platform/document.js';
import { delay, onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { attachController, type Controlled } from '../shared/attach-controller.js';
import { checkSignal, pickOptions } from '../shared/check-options.js';
import { noDocument, warn } from '../shared/errors.js';
import { languageOf } from '../shared/words/messages.js';
import { Task, type LoaderContext, type TaskIndicator } from '../task/task.js';
import type { PopupIcon } from '../ui/icons.js';
import { commonWordsIn } from '../ui/words.js';
import { readToast } from './content.js';
import { withToastDefaults } from './defaults.js';
import type { ToastMessage, ToastOptions, ToastTaskOptions } from './options.js';
import { checkToastOptions, sharedToastOptionNames, toastOptionNames } from './read-options.js';
import type { ToastRequest } from './read-settings.js';
import { checkToastUpdate, raiseWith } from './request-toast.js';
import type { Toast } from './toast.js';
import { toaster } from './toaster.js';

/** The options that only a task's toast has, and that a controller can update. */
const taskOptionNames = ['success', 'successOptions', 'failure', 'failureOptions', 'cancelable', 'negative'];

/** The message and the options of the toast that shows how a task ended. */
interface TaskResult {
  message: ToastMessage | undefined;
  options: ToastOptions | undefined;
}

/** Checks the options for one of a task's results, unless a function gives them later. */
function checkResultOptions(given: ToastTaskOptions<never>, name: 'success' | 'failure'): void {
  const options = given[`${name}Options`];
  if (options === undefined) return;
  if (given[name] === undefined) warn(`${name}Options is ignored, because there is no message. Give "${name}" too.`);
  if (typeof options !== 'function') readToast(pickOptions({ ...options }, sharedToastOptionNames));
}

/** The toast that tells the user about one task. The task goes on if the toast is dismissed. */
class TaskToast<T> implements Controlled, TaskIndicator {
  readonly element = undefined;
  #options: ToastTaskOptions<T>;
  readonly #task: Task<T>;
  #raised: Toast | undefined;
  #hasShownResult = false;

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
    const strings = commonWordsIn(languageOf(bodyElement()));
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
    this.#raised.promise.then(
      ({ result }) => {
        if (result === this.#task) this.#task.cancel();
      },
      (error: unknown) => {
        if (!this.#hasShownResult) report(error);
      },
    );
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
    const { success, successOptions: options, icon = 'success' } = this.#options;
    this.#showResult('successOptions', icon, () => ({
      message: typeof success === 'function' ? success(value) : success,
      options: typeof options === 'function' ? options(value) : options,
    }));
  }

  showFailure(error: unknown): void {
    const { failure, failureOptions: options } = this.#options;
    this.#showResult('failureOptions', 'error', () => ({
      message: typeof failure === 'function' ? failure(error) : failure,
      options: typeof options === 'function' ? options(error) : options,
    }));
  }

  #showResult(optionName: string, icon: PopupIcon, findResult: () => TaskResult): void {
    if (this.#task.isCancelled || this.#task.wasReset) return;
    try {
      const { message, options } = findResult();
      const { signal, controller, ...given } = checkToastOptions(optionName, options, toastOptionNames);
      if (message === undefined || signal?.aborted) return this.#hideAfterMinDuration();
      checkSignal(signal);
      const request = { ...this.#commonOptions, icon, ...given, message };
      raiseWith({ signal, controller }, () => this.#replaceProgress(request)).catch((error: unknown) => {
        if (!signal?.aborted) report(error);
      });
    } catch (error) {
      // The task's result is still wanted, even if its message cannot be shown.
      report(error);
      this.#hide();
    }
  }

  /** Turns the toast that shows progress into this request, or raises a new one if it has gone or has another key. */
  #replaceProgress(request: ToastRequest): Toast {
    const toast = this.#toast;
    if (!toast || request.key !== this.#options.key) {
      this.#hide();
      return toaster.raise(request);
    }
    toast.replace(withToastDefaults(request));
    this.#hasShownResult = true;
    return toast;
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
  checkResultOptions(given, 'success');
  checkResultOptions(given, 'failure');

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
