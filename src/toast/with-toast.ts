import type { LoaderContext } from '../loader/loader.js';
import { clamp } from '../platform/clamp.js';
import { Deferred } from '../platform/deferred.js';
import { hasDocument } from '../platform/document.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { listen } from '../platform/events/listen.js';
import { currentTime } from '../platform/globals.js';
import { isThenable } from '../platform/is-thenable.js';
import { delay, onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { attachController } from '../shared/attach-controller.js';
import { checkSignal, pickOptions } from '../shared/check-options.js';
import { describe, noDocument, PopupError } from '../shared/errors.js';
import type { PopupMessage } from '../shared/options.js';
import { onReset } from '../shared/reset.js';
import { messagesFor } from '../shared/words/messages.js';
import type { PopupIcon } from '../ui/icons.js';
import { textOf } from '../ui/text.js';
import { readToast, type ToastRequest } from './content.js';
import { withToastDefaults } from './defaults.js';
import type { ToastTaskOptions } from './options.js';
import { checkToastOptions, sharedToastOptionNames, toastOptionNames } from './read-options.js';
import { checkToastUpdate } from './toast-async.js';
import type { Toast } from './toast.js';
import { toaster } from './toaster.js';

const defaultDelay = 250;
const defaultMinDuration = 500;
const taskOptionNames = ['success', 'failure', 'cancelable', 'negative'];

/** The toast that stands for one task. The task never waits for it, nor ends because it has gone. */
class TaskToast<T> {
  #options: ToastTaskOptions<T>;
  readonly #cancel: () => void;
  readonly #over = new AbortController();
  #progress: { fraction: number | undefined; message?: string } = { fraction: undefined };
  #shown: { toast: Toast; since: number } | undefined;
  #isForgotten = false;

  constructor(options: ToastTaskOptions<T>, cancel: () => void) {
    this.#options = options;
    this.#cancel = cancel;
    const show = () => {
      const toast = toaster.raise(this.#working);
      this.#shown = { toast, since: currentTime() };
      toast.promise.then(({ result }) => (result === cancel ? cancel() : undefined), report);
    };
    delay(options.delay ?? defaultDelay, show, this.#over.signal);
    const forget = () => {
      this.#isForgotten = true;
      this.#over.abort();
    };
    onAbort(this.#over.signal, onReset(forget));
  }

  /** Aborts when the task has ended. */
  get pending(): AbortSignal {
    return this.#over.signal;
  }

  get #toast(): Toast | undefined {
    const toast = this.#shown?.toast;
    // Another call with the same key may have taken it over.
    return toast && !toast.pending.aborted && toast.content.request.progress ? toast : undefined;
  }

  get #look(): ToastRequest {
    return pickOptions(this.#options, [...sharedToastOptionNames, 'key']);
  }

  get #working(): ToastRequest {
    const words = messagesFor(unmasked(document).body);
    const { message = words.loading, cancelable, negative = words.negative } = this.#options;
    return {
      ...this.#look,
      message: this.#progress.message ?? message,
      progress: this.#progress,
      timeout: 0,
      buttons: cancelable ? [{ label: negative, value: this.#cancel }] : [],
    };
  }

  report(fraction: number | undefined, message: string | undefined): void {
    if (this.pending.aborted) return;
    this.#progress = {
      fraction: typeof fraction === 'number' && !isNaN(fraction) ? clamp(fraction, 0, 1) : undefined,
      message: message === undefined ? this.#progress.message : textOf(message),
    };
    this.#toast?.update(this.#working);
  }

  update(given: object): void {
    const changes = checkToastUpdate(given, taskOptionNames);
    this.#options = { ...this.#options, ...changes };
    if ('message' in changes) this.#progress = { fraction: this.#progress.fraction };
    this.#toast?.update(this.#working);
  }

  succeed(value: T): void {
    const { success, icon = 'success' } = this.#options;
    this.#finish(() => (typeof success === 'function' ? success(value) : success), icon);
  }

  fail(error: unknown): void {
    const { failure } = this.#options;
    this.#finish(() => (typeof failure === 'function' ? failure(error) : failure), 'error');
  }

  /** Takes the toast away, with nothing to tell. */
  end(): void {
    this.#over.abort();
    this.#toast?.end('close');
  }

  #finish(findMessage: () => PopupMessage | undefined, icon: PopupIcon): void {
    if (this.#isForgotten) return;
    this.#over.abort();
    const toast = this.#toast;
    try {
      const message = findMessage();
      if (message === undefined) return this.#linger();
      const request = { ...this.#look, message, icon };
      if (toast) toast.replace(withToastDefaults(request));
      else toaster.raise(request).promise.catch(report);
    } catch (error) {
      // A message that cannot be shown is no reason to lose the task's result.
      report(error);
      this.end();
    }
  }

  #linger(): void {
    const toast = this.#toast;
    if (!toast || !this.#shown) return;
    const left = this.#shown.since + (this.#options.minDuration ?? defaultMinDuration) - currentTime();
    delay(left, () => this.end(), toast.pending);
  }
}

/**
 * Runs a task at once, with a toast if it takes a while, which turns into `success` or `failure`. Gives the task's value,
 * or its error, as soon as there is one.
 *
 * @example
 * const file = await withToastAsync(upload, { message: 'Uploading', success: 'Uploaded' });
 */
export async function withToastAsync<T>(
  task: ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>,
  options?: ToastTaskOptions<NoInfer<T>>,
): Promise<T> {
  if (typeof task !== 'function' && !isThenable(task)) {
    throw new PopupError(
      'bad-source',
      `${describe(task)} is no task. Give a function or a promise, as in withToastAsync(task, { message }).`,
    );
  }
  const names = [...toastOptionNames, ...taskOptionNames, 'message', 'delay', 'minDuration'];
  const given = checkToastOptions('withToastAsync', options, names);
  checkSignal(given.signal);
  if (!hasDocument()) throw noDocument();
  readToast(pickOptions(given, sharedToastOptionNames)); // Refuses bad input now, and not once the task has run.

  const work = new AbortController();
  const answer = new Deferred<T>();
  const giveUp = () => {
    work.abort(given.signal?.reason);
    answer.reject(work.signal.reason);
    toast.end();
  };
  const toast = new TaskToast(given, giveUp);
  const dismiss = (value: unknown) => {
    if (value !== undefined) answer.resolve(value as T);
    giveUp();
  };
  const run = async () => {
    const progress: LoaderContext['progress'] = (fraction, message) => toast.report(fraction, message);
    return typeof task === 'function' ? task({ signal: work.signal, progress }) : task;
  };

  try {
    const target = { element: undefined, dismiss, update: (changes: object) => toast.update(changes) };
    attachController(given.controller, target, toast.pending)();
  } catch (error) {
    toast.end();
    throw error;
  }
  listen(given.signal, 'abort', giveUp, toast.pending);
  run().then(
    (value) => {
      if (!work.signal.aborted) toast.succeed(value);
      answer.resolve(value);
    },
    (error: unknown) => {
      // After a cancellation nobody awaits the task. Heeding the signal is no fault.
      if (!work.signal.aborted) toast.fail(error);
      else if (error !== work.signal.reason) report(error);
      answer.reject(error);
    },
  );
  return answer.promise;
}
