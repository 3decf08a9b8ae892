import { Deferred } from '../platform/deferred.js';
import { listen } from '../platform/events/listen.js';
import { isThenable } from '../platform/is-thenable.js';
import { nextTask } from '../platform/next-task.js';
import { outcomeOf, type PopupOutcome } from '../shared/outcome.js';
import { safeFireAndForget, safeInvoke } from './safe.js';
import { dismissers, type ViewModel } from './view-model.js';

/** The options of a push that a session uses. */
export interface SessionOptions {
  signal?: AbortSignal;
  beforeDismiss?: (outcome: PopupOutcome) => unknown;
}

/** The latest hook call of each view model. The next hook waits for it, even if it belongs to a later session. */
const lastHooks = new WeakMap<ViewModel, Promise<unknown>>();

/** One push of a view model, and its hooks. The real services and the fakes share it, so they cannot differ. */
export class Session {
  readonly viewModel: ViewModel;
  /**
   * The options to show the view with. `signal` also aborts on an early dismissal, and `beforeDismiss` also calls the
   * view model's `canDismiss`.
   */
  readonly options: Required<SessionOptions>;
  state: 'waiting' | 'top' | 'covered' | 'over' = 'waiting';
  /** Resolves once the view is gone. */
  gone: Promise<unknown> | undefined;
  readonly #callerOptions: SessionOptions;
  readonly #abort = new AbortController();
  readonly #untilOver = new AbortController();
  readonly #whenShown = new Deferred<undefined>();
  readonly #pendingPushes: () => Promise<unknown>[];
  #dismiss: ((result: unknown) => void) | undefined;
  /** Set if the view model was dismissed before it had a view. */
  #earlyOutcome: PopupOutcome | undefined;
  /** What `beforeDismiss` last returned, which may be a promise. */
  #verdict: unknown;

  /** `pendingPushes` returns the pushes that must be showing before the view model's own `dismiss` takes effect. */
  constructor(viewModel: ViewModel, options: SessionOptions, pendingPushes: () => Promise<unknown>[]) {
    this.#pendingPushes = pendingPushes;
    this.viewModel = viewModel;
    this.#callerOptions = options;
    const beforeDismiss = (outcome: PopupOutcome) => {
      const askCaller = (canDismiss: unknown) => canDismiss !== false && options.beforeDismiss?.(outcome);
      const verdict = viewModel.canDismiss?.(outcome);
      this.#verdict = isThenable(verdict) ? verdict.then(askCaller) : askCaller(verdict);
      return this.#verdict;
    };
    this.options = { ...options, signal: this.#abort.signal, beforeDismiss };
  }

  /** Resolves once the view is showing, or the session has ended without it. */
  get whenShown(): Promise<unknown> {
    return this.#whenShown.promise;
  }

  /** Passes the data to `onViewNavigated`, calls `show`, and resolves with the outcome. */
  async run(data: unknown, show: () => Promise<PopupOutcome>): Promise<PopupOutcome> {
    const { viewModel } = this;
    const { signal } = this.#callerOptions;
    if (signal?.aborted) {
      // No hook runs, but a page that is dismissing itself may be waiting for this push.
      this.#end();
      throw signal.reason;
    }
    this.abortWith(signal);
    dismissers.set(viewModel, (result) => this.#dismissAfterPendingPushes(result));
    try {
      await this.#untilAborted(this.#queueHook(() => viewModel.onViewNavigated?.(data as never)));
      this.#abort.signal.throwIfAborted();
      return await show();
    } catch (error) {
      if (this.#earlyOutcome && error === this.#earlyOutcome) return this.#earlyOutcome;
      throw error;
    } finally {
      dismissers.delete(viewModel);
      this.#leave();
    }
  }

  /** Makes the push reject if `signal` aborts before it has ended. */
  abortWith(signal: AbortSignal | undefined): void {
    listen(signal, 'abort', () => this.#abort.abort(signal?.reason), this.#untilOver.signal);
  }

  /** Tells the session how to dismiss its view, once there is one. */
  attach(dismiss: (result: unknown) => void): void {
    this.#dismiss = dismiss;
  }

  dismiss(result: unknown): void {
    if (this.#dismiss) return this.#dismiss(result);
    // There is no view to dismiss yet, so abort the push. `run` turns this abort into an outcome.
    this.#earlyOutcome ??= outcomeOf('dismiss', result);
    this.#abort.abort(this.#earlyOutcome);
  }

  /** Dismisses the view, and resolves with whether it closed. */
  async dismissAsync(result: unknown): Promise<boolean> {
    this.dismiss(result);
    await Promise.allSettled([this.#verdict]);
    await nextTask();
    return this.state === 'over';
  }

  /** Records that the view is now on top or covered, and runs the matching hook. */
  setOnTop(isOnTop: boolean): void {
    this.#whenShown.resolve(undefined);
    if (this.state === 'over' || isOnTop === (this.state === 'top')) return;
    this.state = isOnTop ? 'top' : 'covered';
    this.#queueLifecycleHook(isOnTop ? 'onViewAppearing' : 'onViewDisappearing');
  }

  #dismissAfterPendingPushes(result: unknown): void {
    const pushes = this.#dismiss ? this.#pendingPushes() : [];
    if (pushes.length === 0) this.dismiss(result);
    else void Promise.all(pushes).then(() => this.dismiss(result));
  }

  #end(): void {
    this.state = 'over';
    this.#whenShown.resolve(undefined);
    this.#untilOver.abort();
  }

  #leave(): void {
    const wasOnTop = this.state === 'top';
    this.#end();
    void this.#queueHook(nextTask); // Let the caller's promise settle before the final hooks run.
    if (wasOnTop) this.#queueLifecycleHook('onViewDisappearing');
    void this.#queueHook(() => this.gone);
    this.#queueLifecycleHook('onViewRemoved');
  }

  /**
   * Waits for a hook, or until the session aborts. If the hook fails after that, the push has already settled, so the
   * error goes to the error handlers.
   */
  #untilAborted(hook: Promise<unknown>): Promise<unknown> {
    const { signal } = this.#abort;
    return new Promise((resolve) => {
      signal.addEventListener('abort', resolve);
      hook.then(resolve, () => {
        if (signal.aborted) safeFireAndForget(hook);
        else resolve(hook);
      });
    });
  }

  #queueLifecycleHook(name: 'onViewAppearing' | 'onViewDisappearing' | 'onViewRemoved'): void {
    const { viewModel } = this;
    // The view model is busy during the hook, so that a popup which the hook awaits stacks on this one. The queue
    // handles the hook's rejection, so the empty `then()` makes a new promise that is reported as an unhandled
    // rejection.
    if (viewModel[name]) void this.#queueHook(() => safeInvoke(() => viewModel[name]?.(), { viewModel })).then();
  }

  #queueHook(run: () => unknown): Promise<unknown> {
    const hook = Promise.resolve(lastHooks.get(this.viewModel)).then(run);
    lastHooks.set(this.viewModel, Promise.allSettled([hook]));
    return hook;
  }
}

/** Resolves when all of the hooks that are queued for a view model have run. */
export function hooksOf(viewModel: ViewModel): Promise<unknown> {
  return Promise.resolve(lastHooks.get(viewModel));
}
