import { isObject } from '../../platform/is-object.js';
import { describe, PopupError, warn } from '../../shared/errors.js';
import { textOf } from '../../shared/text.js';

/** Whose options are being read. */
export interface OptionContext {
  /** Names the field in a message to the developer. */
  readonly subject: string;
}

/** An option as text, or `undefined` if it is not given. */
export function optionText(option: string, value: unknown, { subject }: OptionContext): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isObject(value)) return textOf(value);
  // As text, a RegExp or a Date would be no constraint or value at all.
  throw new PopupError(
    'bad-source',
    `${subject} has an object as its ${option}. Give a number, or text such as "[0-9]+" or "2030-12-31".`,
  );
}

/** Reads an option as a number. If it is not a number or fails `test`, warns and returns `undefined`. */
export function optionNumber(
  option: string,
  value: unknown,
  context: OptionContext,
  { expected, test }: { expected: string; test: (value: number) => boolean } = {
    expected: 'a number',
    test: Number.isFinite,
  },
): number | undefined {
  const text = optionText(option, value, context)?.trim();
  if (!text) return undefined;
  if (test(Number(text))) return Number(text);
  warnOfValue(option, value, expected, context);
  return undefined;
}

/** The `step` option as an attribute's value. */
export function optionStep(value: unknown, context: OptionContext): number | 'any' | undefined {
  if (value === 'any') return value;
  return optionNumber('step', value, context, { expected: 'a number above 0', test: (step) => step > 0 });
}

export function warnOfValue(option: string, value: unknown, expected: string, { subject }: OptionContext): void {
  warn(`${subject} cannot use ${describe(value)} as its ${option}. Give ${expected}.`);
}
