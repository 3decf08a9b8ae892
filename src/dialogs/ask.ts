import type { PopupMessage } from '../shared/options.js';
import type { AskButton, Button } from '../ui/buttons.js';
import type { ChoiceValue } from '../ui/choices.js';
import { iconOf } from '../ui/icons.js';
import type { PresetOptions } from '../ui/options.js';
import { readButtons, type ParsedButton } from '../ui/read-buttons.js';
import type { Body, BodyContext } from './question.js';
import { readCall } from './read-call.js';
import { showQuestion } from './show-question.js';

/** The options of {@link askAsync}. */
export type AskOptions<T> = Omit<PresetOptions<T>, 'affirmative' | 'negative' | 'destructive' | 'requireValid'>;

function buttonRow(initial: ParsedButton[], context: BodyContext<unknown>): Body<unknown> {
  /** Caches icons. By the time of an update, an icon node already has a parent, so `iconOf` would reject it. */
  const icons = new Map<unknown, unknown>();
  const toButton = (button: ParsedButton, index: number, row: ParsedButton[]): Button => {
    const { value, action, icon, ...look } = button;
    // Two buttons may give one value, as "No" and "Later" might.
    const key = row.findIndex((other) => other.value === value) === index ? value : button;
    if (!icons.has(icon)) icons.set(icon, iconOf(icon, 'warn'));
    const press = () => context.answer(value, action);
    return { ...look, key, icon: icons.get(icon), autofocus: look.primary, press };
  };
  let buttons = initial.map(toButton);
  return {
    buttons: () => buttons,
    update(changes) {
      if ('buttons' in changes) buttons = readButtons(changes.buttons).map(toButton);
    },
  };
}

/**
 * Asks a question with exactly these buttons, in this order. Resolves with the pressed button's value, or `null` if the
 * user cancelled.
 *
 * @example
 * const choice = await askAsync('Save your changes?', ['Discard', { label: 'Save', value: 'save', action: save }]);
 */
export function askAsync<const B extends readonly AskButton[]>(
  message: PopupMessage,
  buttons: B,
  options?: AskOptions<NoInfer<ChoiceValue<B[number]>>>,
): Promise<ChoiceValue<B[number]> | null>;
export async function askAsync(
  message: PopupMessage,
  buttons: unknown,
  options?: AskOptions<unknown>,
  ...surplus: unknown[]
): Promise<unknown> {
  const row = readButtons(buttons);
  const call = readCall({ name: 'askAsync', message, options, surplus });
  const answer = await showQuestion(call, {
    body: (context) => buttonRow(row, context),
    checkChanges(changes) {
      if ('buttons' in changes) readButtons(changes.buttons);
    },
  });
  return answer ? answer.value : null;
}
