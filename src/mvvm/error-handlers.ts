import { checkClass, checkFunction } from './checks.js';

/** A class of errors, such as `TypeError`. */
export type ErrorType<E = unknown> = abstract new (...args: never[]) => E;

/** Deals with an error. It may be async, for instance to show an alert. */
export type ErrorHandler<E = unknown> = (error: E) => unknown;

/** Thrown when there is no handler for an error. The original error is its `cause`. */
export class UnhandledError extends Error {
  override name = 'UnhandledError';
}

/** The handlers for errors that a call does not handle with its own `onError`. */
export class ErrorHandlers {
  /**
   * Handles any error that no other handler matches. Default: none, so such an error is thrown as an {@link
   * UnhandledError}.
   */
  defaultHandler: ErrorHandler | undefined;
  /** For debugging: throws each error again once it has been handled. Default: false. */
  rethrow = false;
  readonly #byPrototype = new Map<unknown, ErrorHandler<never>>();

  /**
   * Registers the handler for an error class and its subclasses, and returns a function that removes it. The handler of
   * the most specific class wins.
   */
  on<E>(type: ErrorType<E>, handler: ErrorHandler<E>): () => void {
    checkClass('The type of an error', type);
    checkFunction('An error handler', handler);
    const prototype: unknown = type.prototype;
    this.#byPrototype.set(prototype, handler);
    return () => {
      if (this.#byPrototype.get(prototype) === handler) this.#byPrototype.delete(prototype);
    };
  }

  /** @internal */
  async handle(error: unknown, onError?: ErrorHandler<never>): Promise<void> {
    let handler = onError;
    for (let level: unknown = Object(error); level && !handler; level = Object.getPrototypeOf(level)) {
      handler = this.#byPrototype.get(level);
    }
    handler ??= this.defaultHandler;
    if (!handler) {
      const message = error instanceof Error ? error.message : error;
      const text = typeof message === 'string' ? message : typeof message;
      throw new UnhandledError(`Nothing handled "${text}". Give onError, or set errorHandlers.defaultHandler.`, {
        cause: error,
      });
    }
    try {
      await handler(error as never);
    } catch (failure) {
      throw new AggregateError([error, failure], 'An error handler failed. Both errors are in `errors`.', {
        cause: failure,
      });
    }
    if (this.rethrow) throw error;
  }
}

/** The app's error handlers. */
export const errorHandlers = new ErrorHandlers();
