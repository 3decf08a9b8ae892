import type { PopupMessage, PresetOptions } from './options.js';
import { ask } from './question.js';

/** Tells the user something, and resolves when they have seen it. */
export async function alertAsync(
  message: PopupMessage,
  options?: Omit<PresetOptions<undefined>, 'negative'>,
): Promise<void> {
  await ask(message, options, { isNotice: true, body: () => ({ read: () => undefined }) });
}

/** Asks yes or no. Gives `true` for the affirmative button, and `false` for any other ending. */
export async function confirmAsync(message: PopupMessage, options?: PresetOptions<true>): Promise<boolean> {
  const answer = await ask<true>(message, options, { body: () => ({ read: () => true }) });
  return answer !== undefined;
}
