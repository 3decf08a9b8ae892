import { Deferred } from '../platform/deferred.js';
import { isThenable } from '../platform/is-thenable.js';
import { nextTask } from '../platform/next-task.js';
import { outcomeOf, type PopupOutcome } from '../shared/outcome.js';
import { safeFireAndForget, safeInvoke } from './safe.js';
import { dismissers, type ViewModel } from './view-model.js';

/** The options that a session has to know of. */
export interface SessionOptions {
  signal?: AbortSignal;
  beforeDismiss?: (outcome: PopupOutcome) => unknown;
}

/** The last hook of each view model, which the next waits for, also from one session to the next. */
const lastHooks = new WeakMap<ViewModel, Promise<unknown>>();

/** One push of a view model, and its hooks. The real services and the fakes share it, so they cannot differ. */
export class Session {
  readonly viewModel: ViewModel;
  /** For the view: they also end it early, and ask the view model. */
  readonly options: Required<SessionOptions>;
  state: 'waiting' | 'top' | 'covered' | 'over' = 'waiting';
  /** Resolves once the view is gone. */
  gone: Promise<unknown> | undefined;
  readonly #given: SessionOptions;
  readonly #abort = new AbortController();
  readonly #arrival = new Deferred<undefined>();
  readonly #arrivalsOfOthers: () => Promise<unknown>[];
  #dismiss: ((result: unknown) => void) | undefined;
  #early: PopupOutcome | undefined;
  #verdict: unknown;

  /** `arrivalsOfOthers` gives the pushes that have to be over before the view model's own `dismiss` takes effect. */
  constructor(viewModel: ViewModel, options: SessionOptions, arrivalsOfOthers: () => Promise<unknown>[]) {
    this.#arrivalsOfOthers = arrivalsOfOthers;
    this.viewModel = viewModel;
    this.#given = options;
    const beforeDismiss = (outcome: PopupOutcome) => {
      const goOn = (verdict: unknown) => verdict !== false && options.beforeDismiss?.(outcome);
      const own = viewModel.canDismiss?.(outcome);
      this.#verdict = isThenable(own) ? own.then(goOn) : goOn(own);
      return this.#verdict;
    };
    this.options = { ...options, signal: this.#abort.signal, beforeDismiss };
  }

  /** Resolves once the view is up, or never will be. */
  get arrival(): Promise<unknown> {
    return this.#arrival.promise;
  }

  /** Hands the data over, has `show` put the view up, and gives the outcome. */
  async run(data: unknown, show: () => Promise<PopupOutcome>): Promise<PopupOutcome> {
    const { viewModel } = this;
    const { signal } = this.#given;
    const abort = () => this.#abort.abort(signal?.reason);
    if (signal?.aborted) throw signal.reason;
    signal?.addEventListener('abort', abort);
    dismissers.set(viewModel, (result) => this.#dismissInTurn(result));
    try {
      await this.#untilAborted(this.#hook(() => viewModel.onViewNavigated?.(data as never)));
      this.#abort.signal.throwIfAborted();
      return await show();
    } catch (error) {
      if (this.#early && error === this.#early) return this.#early;
      throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
      dismissers.delete(viewModel);
      this.#leave();
    }
  }

  /** The view is up, and this is how to dismiss it. */
  attach(dismiss: (result: unknown) => void): void {
    this.#dismiss = dismiss;
  }

  dismiss(result: unknown): void {
    if (this.#dismiss) return this.#dismiss(result);
    // There is no view yet to ask.
    this.#early ??= outcomeOf('dismiss', result);
    this.#abort.abort(this.#early);
  }

  /** Dismisses, and says whether the view left. */
  async dismissAsync(result: unknown): Promise<boolean> {
    this.dismiss(result);
    await Promise.allSettled([this.#verdict]);
    await nextTask();
    return this.state === 'over';
  }

  /** The view has come on top, or been covered. */
  setOnTop(isOnTop: boolean): void {
    this.#arrival.resolve(undefined);
    if (this.state === 'over' || isOnTop === (this.state === 'top')) return;
    this.state = isOnTop ? 'top' : 'covered';
    this.#safeHook(isOnTop ? 'onViewAppearing' : 'onViewDisappearing');
  }

  #dismissInTurn(result: unknown): void {
    const arrivals = this.#dismiss ? this.#arrivalsOfOthers() : [];
    if (arrivals.length === 0) this.dismiss(result);
    else void Promise.all(arrivals).then(() => this.dismiss(result));
  }

  #leave(): void {
    this.#arrival.resolve(undefined);
    const wasOnTop = this.state === 'top';
    this.state = 'over';
    void this.#hook(nextTask); // The caller is answered first.
    if (wasOnTop) this.#safeHook('onViewDisappearing');
    void this.#hook(() => this.gone);
    this.#safeHook('onViewRemoved');
  }

  /** Waits for a hook, or for the session's end. A hook that fails after that has nobody left to reject. */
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

  #safeHook(name: 'onViewAppearing' | 'onViewDisappearing' | 'onViewRemoved'): void {
    const { viewModel } = this;
    // Busy meanwhile, so that a popup which the hook awaits stacks on this one. `then` leaves a failure unhandled, and seen.
    if (viewModel[name]) void this.#hook(() => safeInvoke(() => viewModel[name]?.(), { viewModel })).then();
  }

  #hook(run: () => unknown): Promise<unknown> {
    const hook = Promise.resolve(lastHooks.get(this.viewModel)).then(run);
    lastHooks.set(this.viewModel, Promise.allSettled([hook]));
    return hook;
  }
}

/** Resolves when a view model's hooks so far have run. */
export function hooksOf(viewModel: ViewModel): Promise<unknown> {
  return Promise.resolve(lastHooks.get(viewModel));
}
