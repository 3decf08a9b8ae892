import { askGuards } from '../shared/guards.js';
import { outcomeOf } from '../shared/outcome.js';
import type { Answer } from '../ui/answer.js';
import type { LoaderOptions } from '../ui/options.js';

/** How far a task has come. */
interface Progress {
  /** From 0 to 1. Without it the loader shows a spinner. */
  fraction?: number | undefined;
  message?: string | undefined;
}

/** What a loader shows, as it is now. */
export interface LoaderState {
  options: LoaderOptions;
  progress: Progress;
  /** Aborts when the loader is to go. */
  readonly over: AbortSignal;
  /** Stops waiting for the task: with the caller's answer, or else as a cancellation. */
  readonly giveUp: (answer?: Answer<unknown>) => void;
}

/** Gives up if the guard agrees. For a loader with no popup, which would ask it. */
export function askToGiveUp(state: LoaderState, reason: 'dismiss' | 'escape', answer?: Answer<unknown>): void {
  const guard = () => state.options.beforeDismiss?.(outcomeOf(reason, answer?.value));
  const finish = (isAllowed: boolean) => {
    if (isAllowed) state.giveUp(answer);
  };
  const verdict = askGuards([guard], state.over);
  if (typeof verdict === 'boolean') finish(verdict);
  else void verdict.then(finish);
}
