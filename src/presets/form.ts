import { html } from 'lit';
import { describe, PopupError } from '../model/errors.js';
import { promptOptionsOf } from '../model/prompt-options.js';
import { isObject } from '../util/is-object.js';
import { Control } from './control.js';
import type { DateField, Field, FieldValue, FormValues, NumberField, TextField } from './fields.js';
import type { PopupMessage, PresetOptions } from './options.js';
import { ask, type Body, type BodyContext } from './question.js';
import { textOf } from './text.js';

const isRecord = (value: unknown) => isObject(value) && !Array.isArray(value);

function fieldList(controls: Control[], isPrompt: boolean, context: BodyContext<unknown>): Body<unknown> {
  const { frame } = context;
  const values = () => Object.fromEntries(controls.map(({ name, value }) => [name, value]));
  const initial = controls.map(({ value }) => value);
  const first = controls[0]?.element;
  first?.setAttribute('autofocus', '');
  // As in the browser's own prompt, typing replaces a suggested answer.
  if (isPrompt && first?.matches('input')) first.addEventListener('focus', () => first.select(), { once: true });

  for (const control of controls) {
    control.element.addEventListener('input', () => {
      if (!control.error) return;
      control.error = '';
      context.redraw();
    });
  }

  const showErrors = (errors: string[]) => {
    for (const [index, control] of controls.entries()) control.error = errors[index] ?? '';
    context.redraw();
    const wrong = controls.find(({ error }) => error);
    wrong?.element.focus();
    return !wrong;
  };
  const validate = async ({ field, value }: Control) => {
    // An optional number that is empty has no value to check.
    const verdict = value === null ? true : await field.validate?.(value as never, values());
    if (verdict === true) return '';
    return verdict === false ? frame.words.invalid : textOf(verdict);
  };

  return {
    render: () =>
      html`${controls.map((control, index) => control.render(`${frame.id}-${index}`, context.isBusy, isPrompt && frame.captionId))}`,
    read: () => (isPrompt ? controls[0]?.value : values()),
    isDirty: () => controls.some(({ value, element }, index) => value !== initial[index] || element.validity.badInput),
    check() {
      // jsdom and happy-dom know whether a value is valid, but have no words for it.
      const errors = controls.map(({ element }) =>
        element.validity.valid ? '' : element.validationMessage || frame.words.invalid,
      );
      if (!showErrors(errors)) return false;
      if (!controls.some(({ field }) => 'validate' in field)) return true;
      return Promise.all(controls.map((control) => validate(control).catch(textOf))).then(showErrors);
    },
  };
}

async function askFields(
  message: PopupMessage,
  fields: [string, Field][],
  isPrompt: boolean,
  options?: object,
): Promise<unknown> {
  const body = (context: BodyContext<unknown>) =>
    fieldList(
      fields.map(([name, field]) => new Control(name, field)),
      isPrompt,
      context,
    );
  const answer = await ask(message, options, { body });
  return answer ? answer.value : null;
}

/**
 * Asks for several values. Gives an object with the same names as `fields`, or `null` if the user backed out.
 *
 * @example
 * const login = await formAsync('Sign in', { user: { label: 'User' }, password: { label: 'Password', type: 'password' } });
 */
export async function formAsync<const F extends Record<string, Field>>(
  message: PopupMessage,
  fields: F,
  options?: PresetOptions<NoInfer<FormValues<F>>>,
): Promise<FormValues<F> | null> {
  if (![fields, ...Object.values(Object(fields) as F)].every(isRecord)) {
    throw new PopupError(
      'bad-source',
      `The fields cannot be ${describe(fields)}. Give an object, such as { name: { label: 'Name' } }.`,
    );
  }
  return (await askFields(message, Object.entries(fields), false, options)) as FormValues<F> | null;
}

/** The options of {@link promptAsync}: those of a ready-made popup, and of its one field. The message is the label. */
export type PromptOptions<F extends Field = TextField | DateField> = F & PresetOptions<FieldValue<F>>;

/** Asks for one value. Gives it, even when it is `''` or `0`, or `null` if the user backed out. */
export function promptAsync(message: PopupMessage, initialOrOptions?: string | PromptOptions): Promise<string | null>;
export function promptAsync(message: PopupMessage, options: PromptOptions<NumberField>): Promise<number | null>;
export function promptAsync<const F extends Field>(
  message: PopupMessage,
  options: F & PresetOptions<NoInfer<FieldValue<F>>>,
): Promise<FieldValue<F> | null>;
export function promptAsync(message: PopupMessage, initialOrOptions?: unknown): Promise<unknown> {
  const options = promptOptionsOf(initialOrOptions) as Field;
  // An empty number would give null, which means that the user backed out.
  const field = options.type === 'number' ? { ...options, required: true } : options;
  return askFields(message, [['value', field]], true, options);
}
