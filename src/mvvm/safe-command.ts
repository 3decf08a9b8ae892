import { isThenable } from '../platform/is-thenable.js';
import { countWork } from './busy.js';
import { checkFunction, checkOptionalFunction, checkWorkOptions } from './checks.js';
import { isPart, ObservableObject } from './observable-object.js';
import { safeInvoke, type SafeOptions } from './safe.js';

/** The options of a {@link SafeCommand}. */
export interface CommandOptions<P, E = unknown> extends SafeOptions<E> {
  /** Whether it can run now. Default: always. */
  canExecute?: (parameter: P) => boolean;
  /** Refuses to run while it is running; with `viewModel`, also while its view model is busy. Default: true. */
  isBlocking?: boolean | 'viewModel';
}

/** Something a user can do, sync or async. It runs once at a time, shows that it is busy, and loses no error. */
export class SafeCommand<P = void, E = unknown> extends ObservableObject {
  /** @internal */
  readonly [isPart] = true;
  /** It is running. */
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
    const undos = sources.map((source) => source.subscribe(run));
    return () => undos.forEach((undo) => undo());
  }

  canExecute(parameter: P): boolean {
    const { isBlocking = true, canExecute, viewModel } = this.#options;
    if (isBlocking === 'viewModel' && viewModel?.isBusy) return false;
    return !(isBlocking && this.isBusy) && (canExecute?.(parameter) ?? true);
  }

  /** Runs it, if it can run. Rejects only with an error that no handler took. Cancelling is no error. */
  async execute(parameter: P, options: { signal?: AbortSignal } = {}): Promise<void> {
    await this.tryExecute(parameter, options);
  }

  /** As `execute`, but resolves with whether it ran. A run that failed or was cancelled did run. */
  async tryExecute(parameter: P, { signal }: { signal?: AbortSignal } = {}): Promise<boolean> {
    if (signal?.aborted || !this.canExecute(parameter)) return false;
    const run = new AbortController();
    const cancel = () => run.abort(signal?.reason);
    const fail = (error: unknown) => {
      if (run.signal.aborted && error === run.signal.reason) return;
      this.error = error;
      throw error;
    };
    // A synchronous run that succeeds is over when `execute` returns, so it does not block the next.
    let isPending = false as boolean;
    const work = () => {
      try {
        const value = this.#action(parameter, { signal: run.signal });
        isPending = isThenable(value);
        return isThenable(value) && value.then(null, fail);
      } catch (error) {
        isPending = true;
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
      if (isPending) await done;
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
