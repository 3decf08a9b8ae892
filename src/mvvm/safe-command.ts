import { isThenable } from '../platform/is-thenable.js';
import { countWork } from './busy.js';
import { checkFunction, checkOptionalFunction, checkWorkOptions } from './checks.js';
import { notifiesOwner, ObservableObject } from './observable-object.js';
import { safeInvoke, type SafeOptions } from './safe.js';

/** The options of a {@link SafeCommand}. */
export interface CommandOptions<P, E = unknown> extends SafeOptions<E> {
  /** Returns whether the command can run now. Default: always. */
  canExecute?: (parameter: P) => boolean;
  /**
   * Prevents the command from running while it is already running. With `'viewModel'`, also prevents it while the view
   * model is busy. Default: true.
   */
  isBlocking?: boolean | 'viewModel';
}

/**
 * An action that a user can trigger, sync or async. By default only one run is in progress at a time. It sets `isBusy`
 * while it runs, and passes its errors to the error handlers.
 */
export class SafeCommand<P = void, E = unknown> extends ObservableObject {
  /** @internal */
  readonly [notifiesOwner] = true;
  /** True while the command is running. */
  isBusy = false;
  /** What the latest run threw. Cleared when the next starts. */
  error: unknown;
  readonly #action: (parameter: P, context: { signal: AbortSignal }) => unknown;
  readonly #options: CommandOptions<P, E>;
  readonly #runs = new Set<AbortController>();

  constructor(action: (parameter: P, context: { signal: AbortSignal }) => unknown, options: CommandOptions<P, E> = {}) {
    super();
    checkFunction("A command's action", action);
    checkOptionalFunction('canExecute', options.canExecute);
    checkWorkOptions(options);
    this.#action = action;
    this.#options = options;
  }

  /** Calls `run` now, and whenever `canExecute` may have changed: on a change to the command or its view model. */
  watch(run: () => void): () => void {
    const sources = [this, this.#options.viewModel].filter((source) => source instanceof ObservableObject);
    const unsubscribes = sources.map((source) => source.subscribe(run));
    return () => unsubscribes.forEach((unsubscribe) => unsubscribe());
  }

  canExecute(parameter: P): boolean {
    const { isBlocking = true, canExecute, viewModel } = this.#options;
    if (isBlocking === 'viewModel' && viewModel?.isBusy) return false;
    return !(isBlocking && this.isBusy) && (canExecute?.(parameter) ?? true);
  }

  /**
   * Runs the command if `canExecute` allows it. Rejects only if an error is not handled. Cancelling is not an error.
   */
  async execute(parameter: P, options: { signal?: AbortSignal } = {}): Promise<void> {
    await this.tryExecute(parameter, options);
  }

  /** Like `execute`, but resolves with whether the command ran. A run that failed or was cancelled counts. */
  async tryExecute(parameter: P, { signal }: { signal?: AbortSignal } = {}): Promise<boolean> {
    if (signal?.aborted || !this.canExecute(parameter)) return false;
    const run = new AbortController();
    const cancel = () => run.abort(signal?.reason);
    const fail = (error: unknown) => {
      if (run.signal.aborted && error === run.signal.reason) return;
      this.error = error;
      throw error;
    };
    // A synchronous run that succeeds is not awaited, so it is over when `execute` returns and does not block the next.
    const progress = { isPending: false };
    const work = () => {
      try {
        const value = this.#action(parameter, { signal: run.signal });
        progress.isPending = isThenable(value);
        return isThenable(value) && value.then(null, fail);
      } catch (error) {
        progress.isPending = true;
        fail(error);
        return undefined;
      }
    };

    this.#runs.add(run);
    signal?.addEventListener('abort', cancel);
    this.error = undefined;
    countWork(this, 1);
    try {
      const done = safeInvoke(work, this.#options);
      if (progress.isPending) await done;
      return true;
    } finally {
      this.#runs.delete(run);
      signal?.removeEventListener('abort', cancel);
      countWork(this, -1);
    }
  }

  /** Aborts the signal of every run that is under way. */
  cancel(): void {
    for (const run of this.#runs) run.abort();
  }
}
