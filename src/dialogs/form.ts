import type { DateField, Field, FieldValue, FormValues, NumberField, TextField, ValidateOn } from '../fields/fields.js';
import { checkFieldOptions, readFields, type FieldEntry } from '../fields/read-fields.js';
import type { PopupMessage } from '../shared/options.js';
import type { PresetOptions } from '../ui/options.js';
import { fieldList } from './field-list.js';
import { promptOptionsOf, readPromptField } from './prompt-options.js';
import { readCall, type ParsedCall } from './read-call.js';
import { showQuestion } from './show-question.js';
import { withFailureSignal } from './with-failure-signal.js';

/** The options of {@link formAsync}. */
export interface FormOptions<T> extends PresetOptions<T> {
  /** With `input`, each field's `validate` also runs whenever typing pauses. Default: `submit`. */
  validateOn?: ValidateOn;
}

/** @internal Shows the fields and resolves with their values. A prompt resolves with the value of its only field. */
export async function askFields(
  call: ParsedCall<FormOptions<unknown>>,
  entries: FieldEntry[],
  isPrompt: boolean,
): Promise<unknown> {
  const { requireValid } = call.options;
  // A prompt's options are also those of its field, which reads `validateOn` itself.
  const validateOn = isPrompt ? undefined : call.options.validateOn;
  const answer = await withFailureSignal(call.options.signal, (signal, fail) =>
    showQuestion<unknown>(
      { ...call, options: { ...call.options, signal } },
      {
        body: (context) => fieldList(entries, { isPrompt, validateOn, requireValid }, context, fail),
        checkChanges: (changes) => checkFieldOptions(changes, 'controller.update'),
      },
    ),
  );
  return answer ? answer.value : null;
}

/**
 * Asks for several values. Resolves with an object that has the same keys as `fields`, or `null` if the user cancelled.
 *
 * @example
 * const login = await formAsync('Sign in', {
 *   user: { label: 'User' },
 *   password: { label: 'Password', type: 'password' },
 * });
 */
export function formAsync<const F extends Record<string, Field>>(
  message: PopupMessage,
  fields: F,
  options?: FormOptions<NoInfer<FormValues<F>>>,
): Promise<FormValues<F> | null>;
export async function formAsync(
  message: PopupMessage,
  fields: Record<string, Field>,
  options?: object,
  ...surplus: unknown[]
): Promise<unknown> {
  const entries = readFields(fields);
  const call = readCall({ name: 'formAsync', message, options, surplus });
  return askFields(call, entries, false);
}

/** The options of {@link promptAsync}: those of a ready-made popup, and of its one field. The message is the label. */
export type PromptOptions<F extends Field = TextField | DateField> = F & PresetOptions<FieldValue<F>>;

/** Asks for one value. Resolves with it, even when it is `''` or `0`, or with `null` if the user cancelled. */
export function promptAsync(message: PopupMessage, initialOrOptions?: string | PromptOptions): Promise<string | null>;
export function promptAsync(message: PopupMessage, options: PromptOptions<NumberField>): Promise<number | null>;
// Through a mapped type, `F` is inferred from the other properties before the callbacks are typed from it.
export function promptAsync<const F>(
  message: PopupMessage,
  options: { [Name in keyof F]: F[Name] } & Field & { type: string } & PresetOptions<NoInfer<FieldValue<F>>>,
): Promise<FieldValue<F> | null>;
// A mapped type takes only one member of a union, so a field whose type is not yet known comes here.
export function promptAsync<const F extends Field>(
  message: PopupMessage,
  options: F & PresetOptions<NoInfer<FieldValue<F>>>,
): Promise<FieldValue<F> | null>;
export async function promptAsync(
  message: PopupMessage,
  initialOrOptions?: unknown,
  ...surplus: unknown[]
): Promise<unknown> {
  const options = initialOrOptions === undefined ? undefined : promptOptionsOf(initialOrOptions);
  const call = readCall({ name: 'promptAsync', message, options, surplus });
  return askFields(call, [readPromptField(call.options)], true);
}
