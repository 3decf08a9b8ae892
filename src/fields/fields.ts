import type { Choices, ChoiceValue } from '../ui/choices.js';

/** A message, or `false`, says that the value is wrong. Nothing, or `true`, says that it is right. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a check that only returns on failure
export type FieldVerdict = string | boolean | null | undefined | void;

/** What every field takes. `V` is its value. */
export interface BaseField<V> {
  /** Default: the field's name. */
  label?: string;
  /** The value to start with. */
  initial?: V;
  /** Must be ticked, or filled in with more than spaces (which a password may be). Default: true for a number, radios, and a select that can start with no answer; else false. */
  required?: boolean;
  /** Text under the field. Default: none. */
  hint?: string;
  /** Shown and given back, but neither changed nor checked. Default: false. */
  disabled?: boolean;
  /** For password managers and autofill, such as `username` or `current-password`. */
  autocomplete?: AutoFill;
  /** Checks a value that meets the native constraints. It also gets every field's value, and may be async. */
  validate?(value: V, values: Record<string, unknown>): FieldVerdict | PromiseLike<FieldVerdict>;
}

/** The keyboard that a phone shows. */
export type FieldInputMode = 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url';

/** Gives the text as it was typed. */
export interface TextField extends BaseField<string> {
  /** Default: `text`. */
  type?: 'text' | 'multiline' | 'password' | 'email' | 'tel' | 'url' | 'search';
  placeholder?: string;
  inputMode?: FieldInputMode;
  /** Takes white space off both ends, before any check. Default: false. */
  trim?: boolean;
  minLength?: number;
  maxLength?: number;
  /** A regular expression that the whole text must match. Not for `multiline`. */
  pattern?: string;
}

/** Gives a number, read as people in the page's language type it. With `required: false`, an empty field gives `null`. */
export interface NumberField extends BaseField<number> {
  type: 'number';
  inputMode?: FieldInputMode;
  placeholder?: string;
  min?: number;
  max?: number;
  /** Default: any. */
  step?: number;
}

/** Gives a number, from a slider. */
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
 * Gives `2030-12-31`, `23:59`, `2030-12-31T23:59`, `2030-W52` or `2030-12`, or else `''`. Not a `Date`, which would be
 * the day before in some time zones.
 */
export interface DateField extends BaseField<string> {
  type: 'date' | 'time' | 'datetime-local' | 'week' | 'month';
  min?: string;
  max?: string;
  /** In days for a date, and in seconds for a time. Not for a week or a month. */
  step?: number;
}

/** Gives `#rrggbb`. */
export interface ColorField extends BaseField<string> {
  type: 'color';
}

/** Gives a `File`, or `null`. */
export interface FileField extends Omit<BaseField<File>, 'initial'> {
  type: 'file';
  multiple?: false;
  /** Extensions and media types, such as `.pdf, image/*`. Any other file is refused. Default: all. */
  accept?: string;
}

/** Gives the chosen files. */
export interface FilesField extends Omit<BaseField<File[]>, 'initial'>, Pick<FileField, 'type' | 'accept'> {
  multiple: true;
}

/** Gives whether it is ticked. */
export interface CheckboxField extends BaseField<boolean> {
  type: 'checkbox';
}

/** Gives the chosen value, or with `multiple` an array, from a list of checkboxes. */
export interface SelectField extends BaseField<unknown> {
  type: 'select';
  choices: Choices;
  /** Default: false. */
  multiple?: boolean;
  /** Shown until something is chosen. It is no answer. Not with `multiple`. */
  placeholder?: string;
}

/** Gives the chosen value. With `required: false`, no choice gives `null`. */
export interface RadioField extends BaseField<unknown> {
  type: 'radio';
  choices: Choices;
}

/** One control of a prompt or form. */
export type Field =
  // Only if every member has `multiple` does TypeScript tell one file from several by its absence.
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

/** What the field `F` gives. */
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

/** What a form with the fields `F` gives. */
export type FormValues<F> = { -readonly [Name in keyof F]: FieldValue<F[Name]> };
