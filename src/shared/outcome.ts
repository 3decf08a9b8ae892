/** The ways in which a user cancels without answering. */
export type LightDismissReason = 'backdrop' | 'escape' | 'back' | 'swipe' | 'outside';

/** Why a popup closed. `abort` is seen in events only: the promise rejects instead. */
export type DismissReason =
  'dismiss' | LightDismissReason | 'timeout' | 'close' | 'removed' | 'replaced' | 'navigation' | 'abort';

/** How a popup closed. */
export interface PopupOutcome<T = unknown> {
  /** The answer, or `undefined` if none was given. */
  result: T | undefined;
  /** Whether the user cancelled: `backdrop`, `escape`, `back`, `swipe` or `outside`. */
  isLightDismissed: boolean;
  /** What ended it. */
  reason: DismissReason;
}

const lightDismissReasons: readonly DismissReason[] = ['backdrop', 'escape', 'back', 'swipe', 'outside'];

/** @internal */
export function outcomeOf<T>(reason: DismissReason, result?: T): PopupOutcome<T> {
  return { result, isLightDismissed: lightDismissReasons.includes(reason), reason };
}

/** The states that a popup goes through. */
export type PopupState = 'closed' | 'waiting' | 'open' | 'suspended' | 'closing';
