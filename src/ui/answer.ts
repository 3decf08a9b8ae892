import type { PopupOutcome } from '../shared/outcome.js';

/** Wraps an answer, so that a value such as `false` or `''` can be told from no answer. */
export class Answer<T> {
  constructor(
    readonly value: T,
    /** An answer that the caller gives through a `PopupController` skips validation and the action. */
    readonly from: 'user' | 'caller',
  ) {}
}

/** Wraps the value of `controller.dismiss(value)`. `undefined` means that there is no answer. */
export function wrapCallerAnswer(value: unknown): Answer<unknown> | undefined {
  return value === undefined ? undefined : new Answer(value, 'caller');
}

/** Replaces the `Answer` in an outcome with its value, which is what the caller's `beforeDismiss` expects. */
export function unwrapOutcome<T>(outcome: PopupOutcome): PopupOutcome<T> {
  const { result } = outcome;
  return { ...outcome, result: result instanceof Answer ? (result.value as T) : undefined };
}

/** The answer in an outcome, if the user gave it and not a controller. */
export function findUserAnswer<T>({ result }: PopupOutcome): Answer<T> | undefined {
  return result instanceof Answer && result.from === 'user' ? (result as Answer<T>) : undefined;
}
