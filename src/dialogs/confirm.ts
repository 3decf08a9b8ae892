import type { PopupMessage } from '../shared/options.js';
import type { PresetOptions } from '../ui/options.js';
import { readCall } from './read-call.js';
import { showQuestion } from './show-question.js';

/** Tells the user something, and resolves when they have seen it. */
export function alertAsync(message: PopupMessage, options?: Omit<PresetOptions<undefined>, 'negative'>): Promise<void>;
export async function alertAsync(
  message: PopupMessage,
  options?: PresetOptions<undefined>,
  ...surplus: unknown[]
): Promise<void> {
  const call = readCall({ name: 'alertAsync', message, options, surplus });
  await showQuestion(call, { isNotice: true, body: () => ({ read: () => undefined }) });
}

/**
 * Asks a yes-or-no question. Resolves with `true` for the affirmative button, and `false` if it closes any other way.
 */
export function confirmAsync(message: PopupMessage, options?: PresetOptions<true>): Promise<boolean>;
export async function confirmAsync(
  message: PopupMessage,
  options?: PresetOptions<true>,
  ...surplus: unknown[]
): Promise<boolean> {
  const call = readCall({ name: 'confirmAsync', message, options, surplus });
  const answer = await showQuestion<true>(call, { body: () => ({ read: () => true }) });
  // A controller may answer `false`.
  return Boolean(answer?.value);
}
