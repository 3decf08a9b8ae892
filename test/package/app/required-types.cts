// Compiled, never run: a CommonJS module gets the same types.
import { confirmAsync, type PopupOutcome } from 'awaitable-popup';

export const answer: Promise<boolean> = confirmAsync('Sure?');
// @ts-expect-error -- the answer is no string
export const text: Promise<string> = confirmAsync('Sure?');
// @ts-expect-error -- not a reason
export const reason: PopupOutcome['reason'] = 'boredom';
