import type { PopupOutcome } from '../shared/outcome.js';

/** Keeps an answer such as `false` or `''` apart from no answer. */
export class Answer<T> {
  constructor(
    readonly value: T,
    /** The caller's own answer, through a controller, needs neither checking nor an action. */
    readonly from: 'user' | 'caller',
  ) {}
}

/** What a controller's `dismiss(value)` ends a ready-made popup with. No value is no answer. */
export function callersAnswer(value: unknown): Answer<unknown> | undefined {
  return value === undefined ? undefined : new Answer(value, 'caller');
}

/** An outcome as the caller's guard is to see it. */
export function unwrapped<T>(outcome: PopupOutcome): PopupOutcome<T> {
  const { result } = outcome;
  return { ...outcome, result: result instanceof Answer ? (result.value as T) : undefined };
}

/** The answer in an outcome, if the user gave it and not a controller. */
export function usersAnswerIn<T>({ result }: PopupOutcome): Answer<T> | undefined {
  return result instanceof Answer && result.from === 'user' ? (result as Answer<T>) : undefined;
}
