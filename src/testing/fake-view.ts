import type { SessionOptions } from '../mvvm/session.js';
import { listen } from '../platform/events/listen.js';
import { isThenable } from '../platform/is-thenable.js';
import { attachController, type Controlled } from '../shared/attach-controller.js';
import { Dismissible } from '../shared/dismissible.js';
import type { DismissAction } from '../shared/guards.js';
import { outcomeOf, type DismissReason, type PopupOutcome } from '../shared/outcome.js';

/** What decides whether a fake view may be dismissed. */
interface FakeViewOptions extends SessionOptions {
  findAction?: (outcome: PopupOutcome) => DismissAction | undefined;
}

/** @internal A popup, toast or page with no DOM. It has the same life cycle as the real ones. */
export class FakeView extends Dismissible {
  readonly #options: FakeViewOptions;

  constructor(options: FakeViewOptions) {
    super();
    this.#options = options;
    const { signal } = options;
    if (signal?.aborted) this.abort(signal.reason);
    listen(signal, 'abort', () => this.abort(signal?.reason), this.untilDismissed);
  }

  /** Connects a call's `controller` option, if it was given, until the view is dismissed. */
  attachController(controller: unknown, controls: Omit<Controlled, 'element'>): void {
    const replayEarlyCalls = attachController(controller, { ...controls, element: undefined }, this.untilDismissed);
    replayEarlyCalls();
  }

  /**
   * Resolves with whether the view closed. If a guard throws, the view stays open and this rejects, so that the test
   * fails.
   */
  async requestDismiss(reason: DismissReason, result?: unknown): Promise<boolean> {
    const outcome = outcomeOf(reason, result);
    const errors: unknown[] = [];
    const refuse = (error: unknown) => {
      errors.push(error);
      return false;
    };
    const guard = () => {
      try {
        const verdict = this.#options.beforeDismiss?.(outcome);
        return isThenable(verdict) ? verdict.then(null, refuse) : verdict;
      } catch (error) {
        return refuse(error);
      }
    };
    const hasLeft = await this.decide({ guards: [guard], action: this.#options.findAction?.(outcome) }, (isAllowed) => {
      if (isAllowed) this.end(reason, result);
    });
    if (errors.length > 0) throw errors[0];
    return hasLeft;
  }
}
