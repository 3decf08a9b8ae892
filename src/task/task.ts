import { clamp } from '../platform/clamp.js';
import { Deferred } from '../platform/deferred.js';
import { listen } from '../platform/events/listen.js';
import { currentTime } from '../platform/globals.js';
import { isThenable } from '../platform/is-thenable.js';
import { delay, lifetimeWithin } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { describe, PopupError, warn } from '../shared/errors.js';
import { onReset } from '../shared/reset.js';
import { durationReader } from '../shared/settings/readers.js';
import { textOf } from '../shared/text.js';
import { defaultDelay } from './default-delay.js';

/** What the task of a loader or a toast is given. */
export interface LoaderContext {
  /** Aborts when the user cancels, or the `signal` option aborts. */
  signal: AbortSignal;
  /** Shows a bar at a fraction from 0 to 1, or with `undefined` a spinner. A message stays until the next. */
  progress: (fraction: number | undefined, message?: string) => void;
}

/** @internal How far a task has come. */
interface Progress {
  /** From 0 to 1, or `undefined` if that is not known. */
  fraction: number | undefined;
  message?: string | undefined;
}

/** @internal The loader or toast that tells the user about a task. The task never waits for it. */
export interface TaskIndicator {
  /** Called if the task is still running after its `delay`. */
  show(): void;
  /** Called when `task.progress` has changed. */
  showProgress(): void;
}

/** An indicator stays at least this long, so that it does not flash, in ms. */
const defaultMinDuration = 500;

/** Reads a time as `timeout` is read, or returns `undefined`. */
function readTime(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  return typeof value === 'string' ? durationReader.read(value.trim().toLowerCase(), value) : undefined;
}

function checkTime(name: 'delay' | 'minDuration', value: unknown): void {
  if (value === undefined || value === null || readTime(value) !== undefined) return;
  warn(`${name} cannot be ${describe(value)}, so the default applies. Give ${durationReader.expected}.`);
}

/** @internal One run of the caller's function or promise, which can be cancelled and can report its progress. */
export class Task<T> {
  progress: Progress = { fraction: undefined };
  /** True if `resetPopups()` ran during the task. The task goes on, but nothing more is shown for it. */
  wasReset = false;
  readonly #work: ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>;
  readonly #result = new Deferred<T>();
  /** The caller's function gets this signal. It aborts only for a cancellation. */
  readonly #cancellation = new AbortController();
  readonly #untilFinished = new AbortController();
  #shownAt: number | undefined;

  /** `functionName` is for the error about something that is not a task. */
  constructor(functionName: string, work: ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>) {
    if (typeof work !== 'function' && !isThenable(work)) {
      throw new PopupError(
        'bad-source',
        `${describe(work)} is no task. Give a function or a promise, as in ${functionName}(task, { message }).`,
      );
    }
    this.#work = work;
  }

  /** Aborts when the task has succeeded, failed or been cancelled. */
  get untilFinished(): AbortSignal {
    return this.#untilFinished.signal;
  }

  get isCancelled(): boolean {
    return this.#cancellation.signal.aborted;
  }

  /** Starts the work now, and resolves with its value. After a cancellation it settles at once, without waiting for the work. */
  run(
    options: { signal?: AbortSignal | undefined; delay?: number | undefined; minDuration?: number | undefined },
    indicator?: TaskIndicator,
  ): Promise<T> {
    const { signal } = this.#cancellation;
    const untilHidden = lifetimeWithin(this.untilFinished);
    const reset = () => {
      this.wasReset = true;
      untilHidden.abort();
    };
    onReset(reset, this.untilFinished);
    listen(options.signal, 'abort', () => this.cancel(options.signal?.reason), this.untilFinished);
    checkTime('minDuration', options.minDuration);
    if (options.delay !== Infinity) {
      checkTime('delay', options.delay);
      if (indicator) delay(readTime(options.delay) ?? defaultDelay, () => indicator.show(), untilHidden.signal);
    }

    const progress: LoaderContext['progress'] = (fraction, message) => {
      this.progress = {
        fraction: typeof fraction === 'number' && !Number.isNaN(fraction) ? clamp(fraction, 0, 1) : undefined,
        message: message === undefined ? this.progress.message : textOf(message),
      };
      indicator?.showProgress();
    };
    const work = this.#work;
    const running = new Promise<T>((resolve) =>
      resolve(typeof work === 'function' ? work({ signal, progress }) : work),
    );
    const onFailure = (error: unknown) => {
      // After a cancellation nobody awaits the work, so its error is reported. Stopping for the signal is not a failure.
      if (signal.aborted && error !== signal.reason) report(error);
      this.#fail(error);
    };
    running.then((value) => this.#succeed(value), onFailure);
    return this.#result.promise;
  }

  /** Aborts the work's signal, and rejects with `reason` or an `AbortError`. It does nothing once the task has finished. */
  cancel(reason?: unknown): void {
    if (this.untilFinished.aborted) return;
    this.#cancellation.abort(reason);
    this.#fail(this.#cancellation.signal.reason);
  }

  /** Cancels the work for `controller.dismiss(value)`. If there is a value, the caller gets that in place of a rejection. */
  dismiss(value: unknown): void {
    if (value !== undefined) this.#result.resolve(value as T);
    this.cancel();
  }

  /** Drops the message of the last `progress()` call, because the `message` option has been updated. */
  clearProgressMessage(): void {
    this.progress = { fraction: this.progress.fraction };
  }

  /** The indicator calls this when it appears, which may be later than its `show()` if it had to wait for a turn. */
  noteShown(): void {
    this.#shownAt = currentTime();
  }

  /** How much longer the indicator must stay on screen, in ms. */
  remainingTime(minDuration: number | undefined): number {
    if (this.#shownAt === undefined) return 0;
    return this.#shownAt + (readTime(minDuration) ?? defaultMinDuration) - currentTime();
  }

  #succeed(value: T): void {
    this.#result.resolve(value);
    this.#untilFinished.abort();
  }

  #fail(error: unknown): void {
    this.#result.reject(error);
    this.#untilFinished.abort();
  }
}
