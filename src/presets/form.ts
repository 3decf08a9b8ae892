import { html } from 'lit';
import { isTag } from '../dom/nodes.js';
import { pickOptions } from '../model/check-options.js';
import { describe, PopupError, warn } from '../model/errors.js';
import { promptOptionsOf } from '../model/prompt-options.js';
import { isObject } from '../util/is-object.js';
import { readCall } from './arguments.js';
import { Control, fieldOptionNames } from './control.js';
import type { DateField, Field, FieldValue, FormValues, NumberField, TextField } from './fields.js';
import type { PopupMessage, PresetOptions } from './options.js';
import { ask, type Body, type BodyContext } from './question.js';
import { textOf } from './text.js';

const buttonOptions = ['affirmative', 'negative', 'destructive'];

const isRecord = (value: unknown) => isObject(value) && !Array.isArray(value);

function fieldList(controls: Control[], isPrompt: boolean, context: BodyContext<unknown>): Body<unknown> {
  const { frame } = context;
  const values = () => Object.fromEntries(controls.map(({ name, value }) => [name, value]));
  const initial = controls.map(({ value }) => value);
  const first = controls[0]?.element;
  first?.setAttribute('autofocus', '');
  // As in the browser's own prompt, typing replaces a suggested answer.
  if (isPrompt && isTag(first, 'input')) first.addEventListener('focus', () => first.select(), { once: true });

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
      html`${controls.map((control, index) => control.render(`${frame.id}-${index}`, context.isBusy, isPrompt ? frame.captionId : undefined))}`,
    isLabelledByMessage: isPrompt,
    read: () => (isPrompt ? controls[0]?.value : values()),
    isDirty: () => controls.some(({ value, element }, index) => value !== initial[index] || element.validity.badInput),
    check() {
      if (!showErrors(controls.map((control) => control.check()))) return false;
      if (!controls.some(({ field }) => 'validate' in field)) return true;
      return Promise.all(controls.map((control) => validate(control).catch(textOf))).then(showErrors);
    },
  };
}

async function askFields(
  message: PopupMessage,
  fields: [string, Field][],
  isPrompt: boolean,
  options: PresetOptions<unknown>,
): Promise<unknown> {
  const body = (context: BodyContext<unknown>) => {
    const controls = fields.map(
      ([name, field]) => new Control(name, field, isPrompt ? 'promptAsync' : `The field "${name}"`, context.frame),
    );
    return fieldList(controls, isPrompt, context);
  };
  const answer = await ask(message, options, { body });
  return answer ? answer.value : null;
}

/**
 * Asks for several values. Gives an object with the same names as `fields`, or `null` if the user backed out.
 *
 * @example
 * const login = await formAsync('Sign in', { user: { label: 'User' }, password: { label: 'Password', type: 'password' } });
 */
export function formAsync<const F extends Record<string, Field>>(
  message: PopupMessage,
  fields: F,
  options?: PresetOptions<NoInfer<FormValues<F>>>,
): Promise<FormValues<F> | null>;
export async function formAsync(
  message: PopupMessage,
  fields: Record<string, Field>,
  options?: object,
  ...surplus: unknown[]
): Promise<unknown> {
  if (!isRecord(fields) || !Object.values(fields).every(isRecord)) {
    throw new PopupError(
      'bad-source',
      `The fields cannot be ${describe(fields)}. Call formAsync(message, { name: { label: 'Name' } }, options).`,
    );
  }
  const ownOptions = buttonOptions;
  const call = readCall({ name: 'formAsync', parameters: 'message, fields', ownOptions, message, options, surplus });
  return askFields(call.message, Object.entries(fields), false, call.options);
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
export async function promptAsync(
  message: PopupMessage,
  initialOrOptions?: unknown,
  ...surplus: unknown[]
): Promise<unknown> {
  const ownOptions = [...buttonOptions, ...fieldOptionNames];
  const options = initialOrOptions === undefined ? undefined : promptOptionsOf(initialOrOptions);
  const call = readCall({ name: 'promptAsync', parameters: 'message', ownOptions, message, options, surplus });
  const field = pickOptions(call.options, fieldOptionNames) as Field;
  if (field.type === 'number') {
    if (field.required === false) {
      warn(
        'promptAsync ignores required: false for a number, since null means that the user backed out. Use formAsync.',
      );
    }
    field.required = true;
  }
  return askFields(call.message, [['value', field]], true, call.options);
}
