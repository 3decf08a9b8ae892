// Each function reads the option values of one type of field. None needs a DOM, so the fake services use them too.

import { PopupError, warn } from '../../shared/errors.js';
import { checkInitialChoice, type LabelledChoice } from '../../ui/choices.js';
import type {
  CheckboxField,
  ColorField,
  DateField,
  FileField,
  FilesField,
  NumberField,
  RadioField,
  RangeField,
  SelectField,
  TextField,
} from '../fields.js';
import { optionNumber, optionStep, optionText, warnOfValue, type OptionContext } from './option-values.js';
import { compilePattern } from './pattern.js';
import { readDay, readDayAndTime, readMonth, readTime, readWeek } from './periods.js';

const lengthRule = {
  expected: 'a whole number, 0 or more',
  test: (length: number) => length >= 0 && Math.floor(length) === length,
};

/** `source` is the pattern as it was given, and `pattern` is compiled. */
export function readTextOptions(field: TextField, context: OptionContext) {
  const isMultiline = field.type === 'multiline';
  const minLength = optionNumber('minLength', field.minLength, context, lengthRule);
  const maxLength = optionNumber('maxLength', field.maxLength, context, lengthRule);
  const source = isMultiline ? undefined : optionText('pattern', field.pattern, context);
  const pattern = source === undefined ? undefined : compilePattern(source, context);
  const placeholder = optionText('placeholder', field.placeholder, context);
  const initial = optionText('initial', field.initial, context) ?? '';
  if (!isMultiline && /[\r\n]/.test(initial.trim())) {
    // A password must not be logged.
    const shown = field.type === 'password' ? 'several lines' : initial;
    warnOfValue('initial', shown, `one line, or use type: 'multiline'`, context);
  }
  return { minLength, maxLength, source, pattern, placeholder, initial };
}

export function readNumberOptions(field: NumberField, context: OptionContext) {
  const min = optionNumber('min', field.min, context);
  const max = optionNumber('max', field.max, context);
  const step: number | 'any' = optionStep(field.step, context) ?? 'any';
  const initial = optionNumber('initial', field.initial, context);
  return { min, max, step, initial, placeholder: optionText('placeholder', field.placeholder, context) };
}

/** How far from a whole number of steps a value may be. It hides that 0.3 / 0.1 is not quite 3. */
const stepTolerance = 1e-7;

function isOnStep(distance: number, step: number | 'any'): boolean {
  return step === 'any' || Math.abs(distance / step - Math.round(distance / step)) < stepTolerance;
}

export function readRangeOptions(field: RangeField, context: OptionContext) {
  const min = optionNumber('min', field.min, context) ?? 0;
  const max = optionNumber('max', field.max, context) ?? 100;
  const step = optionStep(field.step, context) ?? 1;
  const initial = optionNumber('initial', field.initial, context);
  if (min > max) {
    throw new PopupError(
      'bad-source',
      `${context.subject} has a min of ${min} and a max of ${max}. Give a larger max.`,
    );
  }
  if (initial !== undefined && (initial < min || initial > max || !isOnStep(initial - min, step))) {
    warnOfValue('initial', initial, `a number from ${min} to ${max}, in steps of ${step}`, context);
  }
  return { min, max, step, initial };
}

/** Returns the colour as `#rrggbb`. Browsers differ on any other form, and turn what they do not know into black. */
export function readInitialColor(field: ColorField, context: OptionContext): string | undefined {
  const initial = optionText('initial', field.initial, context);
  const full = initial?.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  if (!full || /^#[\da-f]{6}$/i.test(full)) return full;
  warnOfValue('initial', initial, 'a colour as #rrggbb', context);
  return undefined;
}

export function readInitialChecked(field: CheckboxField, context: OptionContext): boolean {
  const initial: unknown = field.initial;
  // Any non-empty string would check the box, even "false".
  if (initial && typeof initial === 'string') warnOfValue('initial', initial, 'true or false', context);
  return Boolean(initial);
}

/** Returns the extensions and media types in `accept`. */
export function readFileKinds(field: FileField | FilesField, context: OptionContext): string[] {
  const accept = optionText('accept', field.accept, context) ?? '';
  const given = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const kinds = given.filter((kind) => /^\.|\//.test(kind));
  if (kinds.length < given.length) {
    warnOfValue('accept', accept, 'extensions and media types, as in ".pdf, image/*"', context);
  }
  if ('initial' in field && field.initial) {
    warnOfValue('initial', field.initial, 'none: only the user can choose a file', context);
  }
  return kinds;
}

const dateFormats = {
  date: { read: readDay, expected: 'a day that exists, as YYYY-MM-DD' },
  time: { read: readTime, expected: 'a time, as HH:MM or HH:MM:SS' },
  'datetime-local': { read: readDayAndTime, expected: 'a day and a time, as YYYY-MM-DDTHH:MM' },
  week: { read: readWeek, expected: 'a week that exists, as YYYY-Www' },
  month: { read: readMonth, expected: 'a month, as YYYY-MM' },
};

export function readDateOptions(field: DateField, context: OptionContext) {
  const { read, expected } = dateFormats[field.type];
  const valueOf = (option: 'initial' | 'min' | 'max') => {
    const text = optionText(option, field[option], context);
    const value = text ? read(text) : undefined;
    if (text && !value) warnOfValue(option, text, expected, context);
    return value;
  };
  const step = field.type === 'week' || field.type === 'month' ? undefined : optionStep(field.step, context);
  return { min: valueOf('min'), max: valueOf('max'), step, initial: valueOf('initial') };
}

/** Returns the values that radios or a list of checkboxes start with. */
export function readInitialValues(
  { type, initial }: Pick<RadioField | SelectField, 'type' | 'initial'>,
  context: OptionContext,
): unknown[] {
  if (initial === undefined) return [];
  if (type === 'radio') return [initial];
  if (Array.isArray(initial)) return initial;
  if (initial === null) return [];
  warnOfValue('initial', initial, 'an array of values', context);
  return [];
}

/** Warns about the first of `initial` that is the value of no choice. An empty list is not checked. */
export function checkInitialValues(
  initial: Iterable<unknown>,
  choices: LabelledChoice[],
  context: OptionContext,
): void {
  if (choices.length === 0) return;
  const values = new Set(choices.map(({ value }) => value));
  const unmatched = [...initial].find((value) => !values.has(value));
  checkInitialChoice(context.subject, unmatched, choices);
}

/** Warns if a choice in a `<select>` has an icon. */
export function checkSelectChoices(choices: LabelledChoice[], { subject }: OptionContext): void {
  if (choices.some(({ icon }) => icon)) warn(`${subject} cannot show icons in a select. Use type: 'radio'.`);
}
