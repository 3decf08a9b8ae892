import { checkOptions } from '../../shared/check-options.js';
import { describe, PopupError, warn } from '../../shared/errors.js';
import { adviceFor } from '../../ui/advice.js';
import type { Field } from '../fields.js';
import { commonFieldOptionNames, fieldOptionNames } from '../option-names.js';
import { optionText, type OptionContext } from './option-values.js';
import {
  readDateOptions,
  readFileKinds,
  readInitialChecked,
  readInitialColor,
  readNumberOptions,
  readRangeOptions,
  readTextOptions,
} from './read-options.js';

export type FieldType = NonNullable<Field['type']>;

type OfType<F extends Field, Type> = F extends unknown ? (Type extends F['type'] ? F : never) : never;

/** The field of each type. */
export type FieldOfType = { [Type in FieldType]: OfType<Field, Type> };

interface TypeOptions<F> {
  /** The options that it takes, beside those of every field. */
  names: string[];
  /** Reads their values, and warns or throws for any that is wrong. */
  read: (field: F, context: OptionContext) => unknown;
}

const multiline = { names: ['placeholder', 'inputMode', 'trim', 'minLength', 'maxLength'], read: readTextOptions };
const text = { ...multiline, names: [...multiline.names, 'pattern'] };
const date = { names: ['min', 'max', 'step'], read: readDateOptions };
const period = { ...date, names: ['min', 'max'] };

const optionsByType: { [Type in FieldType]: TypeOptions<FieldOfType[Type]> } = {
  text,
  multiline,
  password: text,
  email: text,
  tel: text,
  url: text,
  search: text,
  number: { names: ['placeholder', 'inputMode', 'min', 'max', 'step'], read: readNumberOptions },
  range: { names: ['min', 'max', 'step'], read: readRangeOptions },
  date,
  time: date,
  'datetime-local': date,
  week: period,
  month: period,
  color: { names: [], read: readInitialColor },
  file: { names: ['accept', 'multiple'], read: readFileKinds },
  checkbox: { names: [], read: readInitialChecked },
  radio: { names: ['choices'], read: () => undefined },
  select: {
    names: ['choices', 'multiple', 'placeholder'],
    read: (field, context) => (field.multiple ? undefined : optionText('placeholder', field.placeholder, context)),
  },
};

/** The options that `controller.update()` can change. The others determine the input, which is only created once. */
const liveOptions = ['label', 'hint', 'required', 'disabled', 'validate', 'placeholder', 'choices'];

function optionNamesOf(field: Field): string[] {
  const { names } = optionsByType[field.type ?? 'text'];
  const isCheckboxes = field.type === 'select' && field.multiple;
  return [...commonFieldOptionNames, ...names.filter((name) => !(isCheckboxes && name === 'placeholder'))];
}

/** Checks a field's type and the names of its options. Returns the attributes that any type of input may get. */
export function readCommonOptions(field: Field, context: OptionContext): Record<string, string | undefined> {
  const type = field.type ?? 'text';
  if (!Object.hasOwn(optionsByType, type)) {
    throw new PopupError(
      'bad-source',
      `${context.subject} cannot be of type ${describe(type)}. Use one of ${Object.keys(optionsByType).join(', ')}.`,
    );
  }
  const names = optionNamesOf(field);
  checkOptions(context.subject, field, names, (option) =>
    fieldOptionNames.includes(option) ? `Its type, ${type}, takes ${names.join(', ')}.` : adviceFor(option, names),
  );
  const inputMode = 'inputMode' in field && names.includes('inputMode') ? field.inputMode : undefined;
  return {
    autocomplete: optionText('autocomplete', field.autocomplete, context),
    inputmode: optionText('inputMode', inputMode, context),
  };
}

/** Checks the values that only this type of field takes, as its input would. It is for a field that has no input. */
export function checkOwnOptions<Type extends FieldType>(
  type: Type,
  field: FieldOfType[Type],
  context: OptionContext,
): void {
  optionsByType[type].read(field, context);
}

/** Warns about the changes that a field cannot take once it shows. Returns the names of the options that can change. */
export function checkFieldUpdate(field: Field, changes: Readonly<Record<string, unknown>>): string[] {
  const live = optionNamesOf(field).filter((name) => liveOptions.includes(name));
  for (const name of fieldOptionNames) {
    if (changes[name] === undefined || changes[name] === Reflect.get(field, name) || live.includes(name)) continue;
    warn(`controller.update cannot change the "${name}" of this field. It can change ${live.join(', ')}.`);
  }
  return live;
}
