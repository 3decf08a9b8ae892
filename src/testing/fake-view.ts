import type { SessionOptions } from '../mvvm/session.js';
import { isThenable } from '../platform/is-thenable.js';
import { attachController, type Controlled } from '../shared/attach-controller.js';
import { outcomeOf, type DismissReason, type PopupOutcome } from '../shared/outcome.js';

/** @internal A popup or page with no DOM: it ends once, and asks its guard first. */
export class FakeView {
  readonly outcome: Promise<PopupOutcome>;
  readonly #pending = new AbortController();
  readonly #guard: SessionOptions['beforeDismiss'];
  #isAsking = false;
  #settle: ((outcome: PopupOutcome) => void) | undefined;

  constructor({ signal, beforeDismiss }: SessionOptions) {
    this.#guard = beforeDismiss;
    this.outcome = new Promise((resolve, reject) => {
      this.#settle = resolve;
      const abort = () => {
        this.#pending.abort();
        reject(signal?.reason as Error);
      };
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort);
    });
  }

  get isOver(): boolean {
    return this.#pending.signal.aborted;
  }

  /** Lets a call's `controller`, if it has one, reach the view until that is over. */
  obey(controller: unknown, commands: Omit<Controlled, 'element'>): void {
    const catchUp = attachController(controller, { ...commands, element: undefined }, this.#pending.signal);
    catchUp();
  }

  /** Says whether the view left. A guard that fails keeps it, and its error comes out of here. */
  async ask(reason: DismissReason, result?: unknown): Promise<boolean> {
    if (this.isOver || this.#isAsking) return false;
    this.#isAsking = true;
    try {
      const verdict = this.#guard?.(outcomeOf(reason, result));
      if ((isThenable(verdict) ? await verdict : verdict) === false) return false;
    } finally {
      this.#isAsking = false;
    }
    this.end(reason, result);
    return true;
  }

  end(reason: DismissReason, result?: unknown): void {
    this.#pending.abort();
    this.#settle?.(outcomeOf(reason, result));
  }
}
