import { isThenable } from '../platform/is-thenable.js';
import { attempt, attemptAsync, report } from '../platform/report.js';

/** A function that can prevent a dismissal, by returning `false` or by throwing. It may be async. */
export type Guard = () => unknown;

/**
 * Whether a dismissal may go ahead. It is a promise only if a guard was async, so a click is usually answered in its
 * own task.
 */
export type Verdict = boolean | Promise<boolean>;

/** The caller's work that must succeed before a popup or toast closes, such as saving a form. */
export interface DismissAction {
  /** `signal` aborts if the popup is ended while the work is under way. */
  run(signal: AbortSignal): unknown;
  /** Shows the user what went wrong. The popup stays open, so that they can try again. */
  onError(error: unknown): void;
}

/** Passes a verdict to `next`: at once if it is known, and otherwise when it is. */
export function afterVerdict(verdict: Verdict, next: (isAllowed: boolean) => Verdict): Verdict {
  return typeof verdict === 'boolean' ? next(verdict) : verdict.then(next);
}

/** Allows a dismissal unless one of these values is `false`, resolves to `false` or rejects. */
export function allAgree(answers: unknown[]): Verdict {
  // Every answer is awaited even after a `false`, so that a rejection among them is reported.
  const awaited = Promise.all(answers.map(attemptAsync));
  if (answers.includes(false)) return false;
  if (!answers.some(isThenable)) return true;
  return awaited.then((results) => !results.includes(false));
}

/** Asks each guard in turn. It stops at the first that refuses, or when `signal` aborts. */
export function askGuards([guard, ...rest]: Guard[], signal?: AbortSignal): Verdict {
  if (signal?.aborted) return false;
  if (!guard) return true;
  return afterVerdict(allAgree([attempt(guard)]), (isAllowed) => isAllowed && askGuards(rest, signal));
}

/** Runs an action, and resolves with whether it succeeded. */
async function runAction(action: DismissAction, signal: AbortSignal): Promise<boolean> {
  try {
    await action.run(signal);
    return true;
  } catch (error) {
    if (!signal.aborted) action.onError(error);
    // The popup has gone, so there is nowhere to show the error. Stopping because of the signal is not a failure.
    else if (error !== signal.reason) report(error);
    return false;
  }
}

/** Asks the guards and, if they all agree, runs the action. */
export function askGuardsThenAct(guards: Guard[], action: DismissAction | undefined, signal: AbortSignal): Verdict {
  return afterVerdict(askGuards(guards, signal), (isAllowed) => isAllowed && (!action || runAction(action, signal)));
}
