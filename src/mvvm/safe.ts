import { isThenable } from '../platform/is-thenable.js';
import { countWork, type Busy } from './busy.js';
import { errorHandlers, type ErrorHandler, type ErrorType } from './error-handlers.js';

/** How errors and the busy state are handled for a piece of work. */
export interface SafeOptions<E = unknown> {
  /** This call's own error handler, which takes priority over the app's handlers. */
  onError?: ErrorHandler<E>;
  /** Limits `onError` to this type. Default: any error. */
  errorType?: ErrorType<E>;
  /** Its `isBusy` is true until this work, and any work that overlaps it, has finished. */
  viewModel?: Busy;
}

/**
 * Runs `work` at once, and resolves with its value. If it fails, resolves with `undefined` after the error is handled.
 */
export async function safeInvoke<T, E = unknown>(
  work: () => T | PromiseLike<T>,
  options: SafeOptions<E> = {},
): Promise<T | undefined> {
  const { onError, errorType, viewModel } = options;
  countWork(viewModel, 1);
  try {
    const value = work();
    // Synchronous work is over, and no longer busy, when the call returns.
    return isThenable(value) ? await value : value;
  } catch (error) {
    await errorHandlers.handle(error, !errorType || error instanceof errorType ? onError : undefined);
    return undefined;
  } finally {
    countWork(viewModel, -1);
  }
}

/** Runs `next` with a promise's value. If either fails, the error is handled and this resolves with `undefined`. */
export function safeContinueWith<V, T, E = unknown>(
  promise: PromiseLike<V>,
  next: (value: V) => T | PromiseLike<T>,
  options?: SafeOptions<E>,
): Promise<T | undefined> {
  return safeInvoke(() => promise.then(next), options);
}

/** Starts work that nobody awaits. An error with no handler becomes an unhandled rejection, so it is not lost. */
export function safeFireAndForget<E = unknown>(
  work: PromiseLike<unknown> | (() => unknown),
  options?: SafeOptions<E>,
): void {
  void safeInvoke(typeof work === 'function' ? work : () => work, options);
}
