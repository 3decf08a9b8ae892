import { loaderOptionNames } from '../dialogs/option-names.js';
import { currentTime } from '../platform/globals.js';
import { isThenable } from '../platform/is-thenable.js';
import { onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { attachController, type Controlled } from '../shared/attach-controller.js';
import { checkUpdate } from '../shared/check-options.js';
import { describe, PopupError } from '../shared/errors.js';
import { onReset } from '../shared/reset.js';
import { callersAnswer, type Answer } from '../ui/answer.js';
import { checkFrame } from '../ui/frame.js';
import type { LoaderOptions } from '../ui/options.js';
import { textOf } from '../ui/text.js';
import { LoaderPopup } from './loader-popup.js';
import { LoaderRegion, regionOf } from './loader-region.js';
import { askToGiveUp, type LoaderState } from './loader-state.js';
import type { Surface } from './loader-view.js';
import { readLoaderOptions } from './read-loader-options.js';

/** What a loader's task is given. */
export interface LoaderContext {
  /** Aborts when the user cancels, or the `signal` option aborts. */
  signal: AbortSignal;
  /** Shows a bar at a fraction from 0 to 1, or with `undefined` a spinner. A message stays until the next. */
  progress: (fraction: number | undefined, message?: string) => void;
}

const defaultDelay = 250;
const defaultMinDuration = 500;

/** What stands for one running task. The task never waits for it. */
class Loader implements Controlled {
  readonly #state: LoaderState;
  readonly #surface: Surface;
  readonly #over = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #showing: Promise<void> | undefined;

  /** `giveUp` is called when the user cancels, or a controller answers. */
  constructor(options: LoaderOptions, giveUp: LoaderState['giveUp']) {
    this.#state = { options, progress: {}, giveUp, over: this.#over.signal };
    const { region } = options;
    this.#surface = region ? new LoaderRegion(regionOf(region), this.#state) : new LoaderPopup(this.#state);
  }

  get element(): HTMLElement | undefined {
    return this.#surface.showing?.element;
  }

  start(): void {
    const { options, over } = this.#state;
    const appear = () => {
      this.#showing = this.#surface.show().catch((error: unknown) => {
        // A loader that cannot be shown is no reason to lose the task's result.
        if (error !== over.reason) report(error);
      });
    };
    this.#timer = setTimeout(appear, options.delay ?? defaultDelay);
    onAbort(
      over,
      onReset(() => clearTimeout(this.#timer)),
    );
  }

  report(fraction: number | undefined, message: string | undefined): void {
    const isNumber = typeof fraction === 'number' && !isNaN(fraction);
    this.#state.progress = {
      fraction: isNumber ? Math.min(Math.max(fraction, 0), 1) : undefined,
      message: message === undefined ? this.#state.progress.message : textOf(message),
    };
    if (!this.#over.signal.aborted) this.#surface.view?.showProgress();
  }

  update(given: LoaderOptions): void {
    const state = this.#state;
    const changes = checkUpdate(given, loaderOptionNames(state.options));
    checkFrame(changes);
    state.options = { ...state.options, ...changes };
    if ('message' in changes) state.progress = { fraction: state.progress.fraction };
    this.#surface.view?.update(changes);
    this.#surface.update(changes);
  }

  dismiss(value: unknown): void {
    const answer = callersAnswer(value);
    const { showing } = this.#surface;
    if (showing) showing.dismiss(answer);
    else askToGiveUp(this.#state, 'dismiss', answer);
  }

  /** Takes the loader away, if `isPatient` only after its least time on screen. */
  async end(isPatient: boolean): Promise<void> {
    clearTimeout(this.#timer);
    const { view, isInSight } = this.#surface;
    const { minDuration = defaultMinDuration } = this.#state.options;
    const left = view && isInSight ? view.since + minDuration - currentTime() : 0;
    if (isPatient && left > 0) await new Promise((resolve) => setTimeout(resolve, left));
    this.#over.abort();
    await this.#showing;
  }
}

/**
 * Runs a task at once, with a loader over the page if it takes a while. Gives the task's value, or its error.
 *
 * @example
 * const response = await withLoaderAsync(({ signal }) => fetch('/report', { signal }), { cancelable: true });
 */
export async function withLoaderAsync<T>(
  task: ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>,
  options?: LoaderOptions,
): Promise<T> {
  if (typeof task !== 'function' && !isThenable(task)) {
    throw new PopupError(
      'bad-source',
      `${describe(task)} is no task. Give a function or a promise, as in withLoaderAsync(task, { message }).`,
    );
  }
  const given = options?.signal;
  if (given?.aborted) throw given.reason;
  const work = new AbortController();
  const { signal } = work;
  const abort = () => work.abort(given?.reason);
  let answer: Answer<unknown> | undefined;
  const read: LoaderOptions = readLoaderOptions(options);
  checkFrame(read);
  const loader = new Loader(read, (callers) => {
    answer = callers;
    abort();
  });
  const pending = new AbortController();
  const catchUp = attachController(options?.controller, loader, pending.signal);
  given?.addEventListener('abort', abort);
  loader.start();

  try {
    return await new Promise<T>((resolve, reject) => {
      signal.addEventListener('abort', () => (answer ? resolve(answer.value as T) : reject(signal.reason as Error)));
      catchUp();
      const progress: LoaderContext['progress'] = (fraction, message) => loader.report(fraction, message);
      Promise.resolve(typeof task === 'function' ? task({ signal, progress }) : task).then(
        resolve,
        (error: unknown) => {
          // After a cancellation nobody awaits the task. Heeding the signal is no fault.
          if (signal.aborted && error !== signal.reason) report(error);
          reject(error);
        },
      );
    });
  } finally {
    given?.removeEventListener('abort', abort);
    pending.abort();
    await loader.end(!signal.aborted);
  }
}
