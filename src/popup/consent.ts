import { attempt } from '../errors.js';
import { isThenable } from '../thenable.js';
import type { PopupOutcome } from '../outcome.js';
import { emit, verdictOf } from './events.js';

/**
 * Asks the `dismissing` handlers, then the guard, whether a dismissal may go ahead. With nothing to wait for it
 * answers at once, so that a click is answered within its own task.
 */
export function askConsent<T>(
  popup: Element,
  outcome: PopupOutcome<T>,
  guard: ((outcome: PopupOutcome<T>) => unknown) | undefined,
  answer: (isAllowed: boolean) => void,
  signal: AbortSignal,
): void {
  const weigh = (votes: unknown[], onAllowed: () => void) => {
    const count = (verdicts: unknown[]) => (verdicts.includes(false) || signal.aborted ? answer(false) : onAllowed());
    const verdicts = Promise.all(votes.map(verdictOf));
    if (votes.some(isThenable) && !votes.includes(false)) void verdicts.then(count);
    else count(votes);
  };
  weigh(emit(popup, 'dismissing', outcome), () => weigh([attempt(() => guard?.(outcome))], () => answer(true)));
}
