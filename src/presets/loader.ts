import { hasDocument } from '../dom/document.js';
import { activeElement } from '../dom/focus.js';
import { onAbort } from '../dom/lifetime.js';
import type { AppPopup } from '../elements/app-popup.js';
import { closestPopup } from '../elements/closest-popup.js';
import type { PopupHost } from '../elements/popup-host.js';
import { checkOptions, pickOptions, showingOptionNames } from '../model/check-options.js';
import { describe, PopupError, warn } from '../model/errors.js';
import { onReset } from '../model/reset.js';
import type { PopupContext } from '../show/content.js';
import { showPopupAsync } from '../show/show-popup.js';
import { isThenable } from '../util/is-thenable.js';
import { report } from '../util/report.js';
import { adviceFor } from './advice.js';
import { Frame } from './frame.js';
import { drawLoader, type Progress } from './loader-view.js';
import type { FrameOptions, PopupMessage } from './options.js';
import { textOf } from './text.js';

/** What a loader's task is given. */
export interface LoaderContext {
  /** Aborts when the user cancels, or the `signal` option aborts. */
  signal: AbortSignal;
  /** Shows a bar at a fraction from 0 to 1, or with `undefined` a spinner. A message stays until the next. */
  progress: (fraction: number | undefined, message?: string) => void;
}

/** The options of {@link withLoaderAsync}. */
export interface LoaderOptions extends FrameOptions<unknown> {
  /** Default: "Loading…", in the page's language. */
  message?: PopupMessage;
  /** Lets the user give up, which aborts the task's signal and rejects with an `AbortError`. Default: false. */
  cancelable?: boolean;
  /** A task that is quicker than this, in ms, shows no loader. Default: 250. */
  delay?: number;
  /** Once shown, the loader stays at least this long, in ms. Default: 500. */
  minDuration?: number;
}

/** The result of a showing that only makes way for others. */
const yielding = Symbol();

/** The popup that is showing always holds the focus. */
const showingPopup = () => (hasDocument() ? closestPopup(activeElement()) : null);

/** The popup that stands for one running task. The task never waits for it. */
class Loader {
  readonly #options: LoaderOptions;
  readonly #cancel: () => void;
  readonly #over = new AbortController();
  readonly #timer: ReturnType<typeof setTimeout>;
  /** The waiting popups that this loader has let go first. */
  readonly #letPass = new WeakSet<Element>();
  #progress: Progress = {};
  #showing: Promise<void> | undefined;
  #view: { popup: AppPopup; since: number; draw: () => void } | undefined;

  constructor(options: LoaderOptions, cancel: () => void) {
    this.#options = options;
    this.#cancel = cancel;
    const before = showingPopup();
    // A popup that has come since the start may be one that the task awaits, so the loader must not cover it.
    const appear = () => {
      this.#showing = this.#show(showingPopup() === before ? 'auto' : 'queue');
    };
    this.#timer = setTimeout(appear, options.delay ?? 250);
    onAbort(
      this.#over.signal,
      onReset(() => clearTimeout(this.#timer)),
    );
  }

  report(fraction: number | undefined, message: string | undefined): void {
    const isNumber = typeof fraction === 'number' && !isNaN(fraction);
    this.#progress = {
      fraction: isNumber ? Math.min(Math.max(fraction, 0), 1) : undefined,
      message: message === undefined ? this.#progress.message : textOf(message),
    };
    if (!this.#over.signal.aborted) this.#view?.draw();
  }

  /** Takes the loader away, if `isPatient` only after its least time on screen. */
  async end(isPatient: boolean): Promise<void> {
    clearTimeout(this.#timer);
    const view = this.#view;
    const left = view?.popup.state === 'open' ? view.since + (this.#options.minDuration ?? 500) - performance.now() : 0;
    if (isPatient && left > 0) await new Promise((resolve) => setTimeout(resolve, left));
    this.#over.abort();
    await this.#showing;
  }

  async #show(whenBusy: 'auto' | 'queue'): Promise<void> {
    const options = this.#options;
    const { signal } = this.#over;
    try {
      let hasWaited = false;
      const outcome = showPopupAsync((context) => this.#fill(context, hasWaited), {
        whenBusy,
        // Each is given, so that no default can end a loader.
        lightDismiss: options.cancelable ? 'escape' : 'none',
        closeButton: false,
        endOnNavigation: false,
        history: false,
        ...pickOptions(options, showingOptionNames()),
        busy: true, // So a popup that the task awaits stacks on the loader.
        beforeDismiss: (outcome) => outcome.result === yielding || options.beforeDismiss?.(outcome),
        signal,
      });
      hasWaited = true; // Had the slot been free, the content would have run by now.
      const { reason, result } = await outcome;
      if (result === yielding) await this.#show('queue');
      else if (!['close', 'removed', 'replaced', 'navigation'].includes(reason)) this.#cancel();
    } catch (error) {
      // A loader that cannot be shown is no reason to lose the task's result.
      if (error !== signal.reason) report(error);
    }
  }

  #fill({ container, dismiss }: PopupContext, hasWaited: boolean): (() => void) | undefined {
    const popup = container as AppPopup;
    // A popup that lined up behind the loader may be one that the task awaits, so the loader lines up again behind it.
    const waiting = (popup.parentElement as PopupHost).waiting.filter(
      (other) => !other.busy && !this.#letPass.has(other),
    );
    if (hasWaited && waiting.length) {
      for (const other of waiting) this.#letPass.add(other);
      dismiss(yielding);
      return undefined;
    }

    const { message, cancelable, negative } = this.#options;
    const frame = new Frame(container, message, this.#options);
    const cancel = cancelable ? { label: negative ?? frame.words.negative, run: () => dismiss() } : undefined;
    const showProgress = drawLoader(container, frame, cancel);
    this.#view = { popup, since: performance.now(), draw: () => showProgress(this.#progress) };
    this.#view.draw();
    return frame.cleanUp;
  }
}

/** The loader's options. Text in their place is its message, and whatever cannot be used gets a warning. */
function readOptions(given: LoaderOptions | string | undefined): LoaderOptions {
  if (typeof given === 'string') {
    warn(`${describe(given)} is taken for the loader's message. Call withLoaderAsync(task, { message }).`);
    return { message: given };
  }
  const names = [
    ...showingOptionNames(),
    'title',
    'image',
    'message',
    'negative',
    'cancelable',
    'delay',
    'minDuration',
  ];
  checkOptions('withLoaderAsync', given, names, (name) =>
    name === 'text' ? 'Use "message".' : adviceFor(name, names),
  );
  return given ?? {};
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
  const controller = new AbortController();
  const { signal } = controller;
  const abort = () => controller.abort(given?.reason);
  given?.addEventListener('abort', abort);
  const loader = new Loader(readOptions(options), abort);

  try {
    return await new Promise<T>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason as Error));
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
    await loader.end(!signal.aborted);
  }
}
