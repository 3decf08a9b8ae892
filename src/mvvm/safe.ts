import { isThenable } from '../platform/is-thenable.js';
import { countWork, type Busy } from './busy.js';
import { errorHandlers, type ErrorHandler, type ErrorType } from './error-handlers.js';

/** How a piece of work is guarded. */
export interface SafeOptions<E = unknown> {
  /** This call's own handler, which comes before the app's. */
  onError?: ErrorHandler<E>;
  /** Limits `onError` to this type. Default: any error. */
  errorType?: ErrorType<E>;
  /** Is busy until this work, and any that overlaps it, is over. */
  viewModel?: Busy;
}

/** Runs `work` at once. Gives its value, or `undefined` once its error has been handled. */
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

/** Runs `next` with a promise's value. An error from either is handled, and gives `undefined`. */
export function safeContinueWith<V, T, E = unknown>(
  promise: PromiseLike<V>,
  next: (value: V) => T | PromiseLike<T>,
  options?: SafeOptions<E>,
): Promise<T | undefined> {
  return safeInvoke(() => promise.then(next), options);
}

/** Starts work that nobody awaits. An error that no handler takes becomes an unhandled rejection, so it is seen. */
export function safeFireAndForget<E = unknown>(
  work: PromiseLike<unknown> | (() => unknown),
  options?: SafeOptions<E>,
): void {
  void safeInvoke(typeof work === 'function' ? work : () => work, options);
}
