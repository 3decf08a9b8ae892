import type { Choices, ChoiceValue } from '../ui/choices.js';

/** The result of `validate`. An error message or `false` means invalid. Nothing or `true` means valid. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a check that only returns on failure
export type FieldVerdict = string | boolean | null | undefined | void;

/** What every field takes. `V` is its value. */
export interface BaseField<V> {
  /** Default: the field's name. */
  label?: string;
  /** The value to start with. */
  initial?: V;
  /**
   * The field must be checked or filled in. Only spaces count as empty, except in a password. Default: true for a
   * number, radios, and a select that can start with no answer; else false.
   */
  required?: boolean;
  /** Text under the field. Default: none. */
  hint?: string;
  /** The field is shown and its value is returned, but it cannot be edited and is not validated. Default: false. */
  disabled?: boolean;
  /** For password managers and autofill, such as `username` or `current-password`. */
  autocomplete?: AutoFill;
  /** Checks a value that meets the native constraints. It also gets every field's value, and may be async. */
  validate?(value: V, values: Record<string, unknown>): FieldVerdict | PromiseLike<FieldVerdict>;
  /** With `input`, `validate` also runs whenever typing pauses. Default: that of the form, or else `submit`. */
  validateOn?: ValidateOn;
}

/** When a field's `validate` runs: only on confirmation, or also as the user types. */
export type ValidateOn = 'submit' | 'input';

/** The keyboard that a phone shows. */
export type FieldInputMode = 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url';

/** A text field. Its value is the text as it was typed. */
export interface TextField extends BaseField<string> {
  /** Default: `text`. */
  type?: 'text' | 'multiline' | 'password' | 'email' | 'tel' | 'url' | 'search';
  placeholder?: string;
  inputMode?: FieldInputMode;
  /** Removes white space from both ends, before validation. Default: false. */
  trim?: boolean;
  minLength?: number;
  /** Longer text is kept whole, and refused with a message. */
  maxLength?: number;
  /** A regular expression that the whole text must match. Not for `multiline`. */
  pattern?: string;
}

/**
 * A number field, parsed according to the page's language. With `required: false`, an empty field's value is `null`.
 */
export interface NumberField extends BaseField<number> {
  type: 'number';
  inputMode?: FieldInputMode;
  placeholder?: string;
  min?: number;
  max?: number;
  /** Default: any. */
  step?: number;
}

/** A slider. Its value is a number. */
export interface RangeField extends BaseField<number> {
  type: 'range';
  /** Default: 0. */
  min?: number;
  /** Default: 100. */
  max?: number;
  /** Default: 1. */
  step?: number;
}

/**
 * A date or time field. Its value is `2030-12-31`, `23:59`, `2030-12-31T23:59`, `2030-W52` or `2030-12`, or else `''`.
 * It is not a `Date`, which would be the day before in some time zones.
 */
export interface DateField extends BaseField<string> {
  type: 'date' | 'time' | 'datetime-local' | 'week' | 'month';
  min?: string;
  max?: string;
  /** In days for a date, and in seconds for a time. Not for a week or a month. */
  step?: number;
}

/** A colour picker. Its value is `#rrggbb`. */
export interface ColorField extends BaseField<string> {
  type: 'color';
}

/** A file picker. Its value is a `File`, or `null`. */
export interface FileField extends Omit<BaseField<File>, 'initial'> {
  type: 'file';
  multiple?: false;
  /** Extensions and media types, such as `.pdf, image/*`. Any other file is refused. Default: all. */
  accept?: string;
}

/** A picker for several files. Its value is an array. */
export interface FilesField extends Omit<BaseField<File[]>, 'initial'>, Pick<FileField, 'type' | 'accept'> {
  multiple: true;
}

/** A checkbox. Its value is whether it is checked. */
export interface CheckboxField extends BaseField<boolean> {
  type: 'checkbox';
}

/** A `<select>`, whose value is that of the chosen option. With `multiple` it is a list of checkboxes, and an array. */
export interface SelectField extends BaseField<unknown> {
  type: 'select';
  choices: Choices;
  /** Default: false. */
  multiple?: boolean;
  /** Shown until something is chosen, and does not count as an answer. Ignored with `multiple`. */
  placeholder?: string;
}

/** A radio group. Its value is that of the checked choice, or with `required: false`, `null` if none is checked. */
export interface RadioField extends BaseField<unknown> {
  type: 'radio';
  choices: Choices;
}

/** One control of a prompt or form. */
export type Field =
  // TypeScript only narrows to `FileField` on a missing `multiple` if every member of the union declares it.
  | ((TextField | NumberField | RangeField | DateField | ColorField | CheckboxField | RadioField) & {
      multiple?: false;
    })
  | FileField
  | FilesField
  | SelectField;

/** `null`, if the field `F` may be left with no answer. */
export type Unanswered<F> =
  | (F extends { required: infer R } ? (false extends R ? null : never) : never)
  | (F extends { disabled: infer D } ? (true extends D ? null : never) : never);

/** `Many` if `F` has `multiple`, and otherwise `One`. */
export type OneOrMany<F, One, Many> = F extends { multiple: infer M } ? (M extends true ? Many : One) : One;

/** The type of the value of the field `F`. */
export type FieldValue<F> = F extends { type: 'number' }
  ? number | Unanswered<F>
  : F extends { type: 'range' }
    ? number
    : F extends { type: 'checkbox' }
      ? boolean
      : F extends { type: 'file' }
        ? OneOrMany<F, F extends { required: true } ? File | Unanswered<F> : File | null, File[]>
        : F extends { choices: Choices<infer C> }
          ? OneOrMany<
              F,
              | ChoiceValue<C>
              | (F extends { type: 'radio' } | { placeholder: string } | { choices: PromiseLike<unknown> }
                  ? Unanswered<F>
                  : never),
              ChoiceValue<C>[]
            >
          : string;

/** The result type of a form with the fields `F`. */
export type FormValues<F> = { -readonly [Name in keyof F]: FieldValue<F[Name]> };
