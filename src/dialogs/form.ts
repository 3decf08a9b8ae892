import { html } from 'lit/html.js';
import { Control } from '../fields/control.js';
import type { DateField, Field, FieldValue, FormValues, NumberField, TextField } from '../fields/fields.js';
import { checkFieldOptions, readFields, type FieldEntry } from '../fields/read-fields.js';
import { fieldStyles } from '../fields/styles.js';
import { fieldMessagesIn } from '../fields/words.js';
import { isTag } from '../platform/dom/nodes.js';
import { reveal } from '../platform/focus/focus.js';
import type { PopupMessage } from '../shared/options.js';
import { textOf } from '../shared/text.js';
import type { PresetOptions } from '../ui/options.js';
import { promptOptionsOf, readPromptField } from './prompt-options.js';
import type { Body, BodyContext } from './question.js';
import { readCall, type ParsedCall } from './read-call.js';
import { showQuestion } from './show-question.js';
import { withFailureSignal } from './with-failure-signal.js';

function fieldList(
  entries: FieldEntry[],
  isPrompt: boolean,
  context: BodyContext<unknown>,
  fail: (error: unknown) => void,
): Body<unknown> {
  const { frame } = context;
  const strings = fieldMessagesIn(frame.language);
  frame.addStyles(fieldStyles);
  let isRedrawDue = false;
  /** A redraw goes through every field, so the fields whose choices arrive together share one. */
  const requestRedraw = () => {
    if (isRedrawDue) return;
    isRedrawDue = true;
    queueMicrotask(() => {
      isRedrawDue = false;
      if (!context.popup.signal.aborted) context.redraw();
    });
  };
  const controls = entries.map((entry, index) => {
    const changed = () => {
      control.clearError();
      control.check();
      requestRedraw();
    };
    const control = new Control(entry, frame, { id: `${frame.id}-${index}`, strings, changed, fail });
    control.element.addEventListener('input', () => {
      if (!control.error) return;
      control.clearError();
      context.redraw();
    });
    return control;
  });
  const values = () => Object.fromEntries(controls.map(({ name, value }) => [name, value]));
  const first = controls.find(({ field }) => !field.disabled)?.focusTarget;
  first?.setAttribute('autofocus', '');
  // As in the browser's own prompt, typing replaces a suggested answer.
  if (isPrompt && isTag(first, 'input')) first.addEventListener('focus', () => first.select(), { once: true });

  const showErrors = (errors: string[]) => {
    for (const [index, control] of controls.entries()) control.error = errors[index] ?? '';
    context.redraw();
    const wrong = controls.find(({ error }) => error);
    reveal(wrong?.element.closest('.popup-field')?.querySelector('[role=alert]'));
    wrong?.focusTarget.focus();
    return !wrong;
  };
  const validate = async ({ field, value }: Control, allValues: Record<string, unknown>) => {
    try {
      // An optional field with no answer has no value to check.
      const verdict = value === null || field.disabled ? true : await field.validate?.(value as never, allValues);
      if (verdict === true) return '';
      return verdict === false ? frame.strings.invalid : textOf(verdict);
    } catch (error) {
      // A check that failed without giving a reason has still not passed the value.
      return textOf(error).trim() || frame.strings.invalid;
    }
  };

  return {
    render: () =>
      html`${controls.map((control) => control.render(context.isBusy, isPrompt ? frame.captionId : undefined))}`,
    isLabelledByMessage: isPrompt,
    read: () => (isPrompt ? controls[0]?.value : values()),
    isDirty: () => controls.some(({ isDirty }) => isDirty),
    isValid: () => controls.every((control) => control.check() === ''),
    update(changes) {
      if (isPrompt) controls[0]?.update(changes);
    },
    check() {
      if (!showErrors(controls.map((control) => control.check()))) return false;
      if (!controls.some(({ field }) => 'validate' in field)) return true;
      const allValues = values();
      return Promise.all(controls.map((control) => validate(control, allValues))).then(showErrors);
    },
  };
}

/** @internal Shows the fields and resolves with their values. A prompt resolves with the value of its only field. */
export async function askFields(
  call: ParsedCall<PresetOptions<unknown>>,
  entries: FieldEntry[],
  isPrompt: boolean,
): Promise<unknown> {
  const answer = await withFailureSignal(call.options.signal, (signal, fail) =>
    showQuestion<unknown>(
      { ...call, options: { ...call.options, signal } },
      {
        body: (context) => fieldList(entries, isPrompt, context, fail),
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
  options?: PresetOptions<NoInfer<FormValues<F>>>,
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
