import { Deferred } from '../platform/deferred.js';
import { afterVerdict, askGuardsThenAct, type DismissAction, type Guard, type Verdict } from './guards.js';
import { outcomeOf, type DismissReason, type PopupOutcome } from './outcome.js';

/** What must agree or succeed before something is dismissed. */
interface DismissSteps {
  guards?: Guard[];
  action?: DismissAction | undefined;
}

/**
 * Something that is shown until it gets an outcome, and whose promise settles exactly once. A popup's showing, a toast,
 * a pushed page and the fakes all extend it.
 */
export class Dismissible {
  /** How it ended. Only the first ending counts. */
  outcome: PopupOutcome | undefined;
  readonly #answer = new Deferred<PopupOutcome>();
  readonly #untilDismissed = new AbortController();
  /** What the promise rejects with, if the outcome's reason is `abort`. */
  #abortCause: unknown;
  #isDeciding = false;

  get promise(): Promise<PopupOutcome> {
    return this.#answer.promise;
  }

  /** Aborts when it is dismissed, for any reason. */
  get untilDismissed(): AbortSignal {
    return this.#untilDismissed.signal;
  }

  /** True while a guard or an action is running for a dismissal. */
  get isDeciding(): boolean {
    return this.#isDeciding;
  }

  /** Ends it without asking any guard. */
  end(reason: DismissReason, result?: unknown): void {
    if (this.outcome) return;
    this.outcome = outcomeOf(reason, result);
    this.onEnd(this.outcome);
  }

  /** Ends it, and rejects its promise with `cause`. */
  abort(cause: unknown): void {
    if (!this.outcome) this.#abortCause = cause;
    this.end('abort');
  }

  /**
   * Asks the guards, runs the action, and then tells `onVerdict` whether the dismissal may go ahead. While one request
   * is being decided, another is ignored and gives `false`, so a double-click runs an action once.
   */
  decide({ guards = [], action }: DismissSteps, onVerdict: (isAllowed: boolean) => void): Verdict {
    if (this.#isDeciding || this.outcome) return false;
    this.#isDeciding = true;
    return afterVerdict(askGuardsThenAct(guards, action, this.untilDismissed), (isAllowed) => {
      this.#isDeciding = false;
      onVerdict(isAllowed);
      return isAllowed;
    });
  }

  /** Runs when the outcome is decided. A subclass that overrides it must call both methods below, sooner or later. */
  protected onEnd(outcome: PopupOutcome): void {
    this.stopEffects();
    this.settle(outcome);
  }

  /** Aborts `untilDismissed`, which undoes every listener and timer that was tied to it. */
  protected stopEffects(): void {
    this.#untilDismissed.abort();
  }

  protected settle(outcome: PopupOutcome): void {
    if (outcome.reason === 'abort') this.#answer.reject(this.#abortCause);
    else this.#answer.resolve(outcome);
  }
}
