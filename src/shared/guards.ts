import { isThenable } from '../platform/is-thenable.js';
import { attempt, attemptAsync } from '../platform/report.js';

/** Has a say in a dismissal. Giving `false`, or failing, is a veto. It may be async. */
export type Guard = () => unknown;

/** A promise only where there is something to wait for, so that a click is answered within its own task. */
type Verdict = boolean | Promise<boolean>;

/** Whether no vote is `false` or fails. */
export function countVotes(votes: unknown[]): Verdict {
  // Awaited even after a veto, so that a failure among them is reported.
  const awaited = Promise.all(votes.map(attemptAsync));
  if (votes.includes(false)) return false;
  if (!votes.some(isThenable)) return true;
  return awaited.then((results) => !results.includes(false));
}

/** Asks each guard in turn, and stops at the first veto, or when `signal` aborts. */
export function askGuards([guard, ...rest]: Guard[], signal?: AbortSignal): Verdict {
  if (signal?.aborted) return false;
  if (!guard) return true;
  const goOn = (isAllowed: boolean) => isAllowed && askGuards(rest, signal);
  const verdict = countVotes([attempt(guard)]);
  return typeof verdict === 'boolean' ? goOn(verdict) : verdict.then(goOn);
}

/** Asks whether a popup or a page may be dismissed, one request at a time. */
export class Consent {
  readonly #signal: AbortSignal;
  #isAsking = false;

  /** `signal` aborts once there is nothing left to ask about. */
  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  get isAsking(): boolean {
    return this.#isAsking;
  }

  /** Calls `answer` with what the guards say. Does nothing while they are being asked already. */
  ask(guards: Guard[], answer: (isAllowed: boolean) => void): void {
    if (this.#isAsking || this.#signal.aborted) return;
    const finish = (isAllowed: boolean) => {
      this.#isAsking = false;
      answer(isAllowed);
    };
    this.#isAsking = true;
    const verdict = askGuards(guards, this.#signal);
    if (typeof verdict === 'boolean') finish(verdict);
    else void verdict.then(finish);
  }
}
