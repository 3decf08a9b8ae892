import { delay, onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { attachController, type Controlled } from '../shared/attach-controller.js';
import { checkSignal } from '../shared/check-options.js';
import { Task, type LoaderContext, type TaskIndicator } from '../task/task.js';
import { checkFrame } from '../ui/check-frame.js';
import { LoaderPopup } from './loader-popup.js';
import { canBeCovered, LoaderRegion, regionOf } from './loader-region.js';
import { updateLoaderState, type LoaderState, type LoaderTask } from './loader-state.js';
import type { LoaderSurface } from './loader-view.js';
import type { LoaderOptions } from './options.js';
import { readLoaderOptions } from './read-loader-options.js';

/** Shows a loader for one task, in a popup or over a region, and is what a `PopupController` controls. */
class Loader implements Controlled, TaskIndicator {
  readonly #state: LoaderState;
  readonly #surface: LoaderSurface;
  readonly #untilHidden = new AbortController();
  /** Aborts when the loader of a finished task has stayed long enough. */
  readonly #untilStayed = new AbortController();
  /** Settles when the loader has left the screen. */
  #hidden: Promise<void> | undefined;

  constructor(options: LoaderOptions, task: LoaderTask) {
    this.#state = { options, task, untilHidden: this.#untilHidden.signal, hideNow: () => this.#untilStayed.abort() };
    const region = options.region ? regionOf(options.region) : undefined;
    if (region && canBeCovered(region)) this.#surface = new LoaderRegion(region, this.#state);
    else this.#surface = new LoaderPopup(this.#state, region ? 'stack' : 'auto');
  }

  get element(): HTMLElement | undefined {
    return this.#surface.element;
  }

  show(): void {
    this.#hidden = this.#surface.show().catch((error: unknown) => {
      // The task's result is still wanted, even if its loader cannot be shown.
      if (error !== this.#untilHidden.signal.reason) report(error);
    });
  }

  showProgress(): void {
    if (!this.#untilHidden.signal.aborted) this.#surface.view?.showProgress();
  }

  update(given: LoaderOptions): void {
    const changes = updateLoaderState(this.#state, given);
    this.#surface.view?.update(changes);
    this.#surface.update(changes);
  }

  dismiss(value: unknown): void {
    this.#surface.dismiss(value);
  }

  /** Hides the loader. Unless the task was cancelled, it first stays for the rest of its `minDuration`. */
  async hide(): Promise<void> {
    const { task, options } = this.#state;
    const isOnScreen = this.#surface.view !== undefined && this.#surface.isVisible;
    const remaining = isOnScreen && !task.isCancelled ? task.remainingTime(options.minDuration) : 0;
    if (remaining > 0) {
      const stay = this.#untilStayed;
      delay(remaining, () => stay.abort(), stay.signal);
      await new Promise<void>((resolve) => onAbort(stay.signal, resolve));
    }
    this.#untilHidden.abort();
    await this.#hidden;
  }
}

/**
 * Starts a task immediately, and shows a loader over the page if it takes a while. Settles as the task does.
 *
 * @example
 * const response = await withLoaderAsync(({ signal }) => fetch('/report', { signal }), { cancelable: true });
 */
export async function withLoaderAsync<T>(
  task: ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>,
  options?: LoaderOptions,
): Promise<T> {
  const run = new Task('withLoaderAsync', task);
  checkSignal(options?.signal);
  const read: LoaderOptions = readLoaderOptions(options);
  checkFrame(read);
  const loader = new Loader(read, run);
  const replayEarlyCalls = attachController(read.controller, loader, run.untilFinished);
  replayEarlyCalls();
  try {
    return await run.run(read, loader);
  } finally {
    await loader.hide();
  }
}
