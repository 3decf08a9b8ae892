import type { Choice, ChoiceValue } from './choices.js';

/** A message, or `false`, says that the value is wrong. Nothing, or `true`, says that it is right. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a check that only returns on failure
type Verdict = string | boolean | null | undefined | void;

interface BaseField<V> {
  /** Default: the field's name. */
  label?: string;
  /** The value to start with. */
  initial?: V;
  /** Must be ticked, or filled in with more than spaces (which a password may be). Default: true for a number, else false. */
  required?: boolean;
  /** For password managers and autofill, such as `username` or `current-password`. */
  autocomplete?: AutoFill;
  /** Checks a value that meets the native constraints. It also gets every field's value, and may be async. */
  validate?(value: V, values: Record<string, unknown>): Verdict | PromiseLike<Verdict>;
}

/** Gives the text as it was typed. */
export interface TextField extends BaseField<string> {
  /** Default: `text`. */
  type?: 'text' | 'multiline' | 'password' | 'email' | 'tel' | 'url';
  placeholder?: string;
  minLength?: number;
  maxLength?: number;
  /** A regular expression that the whole text must match. Not for `multiline`. */
  pattern?: string;
}

/** Gives a number, read as people in the page's language type it. With `required: false`, an empty field gives `null`. */
export interface NumberField extends BaseField<number> {
  type: 'number';
  placeholder?: string;
  min?: number;
  max?: number;
  /** Default: any. */
  step?: number;
}

/** Gives `YYYY-MM-DD`, or `''`. Not a `Date`, which would be the day before in some time zones. */
export interface DateField extends BaseField<string> {
  type: 'date';
  min?: string;
  max?: string;
}

/** Gives whether it is ticked. */
export interface CheckboxField extends BaseField<boolean> {
  type: 'checkbox';
}

/** Gives the chosen value. */
export interface SelectField extends BaseField<unknown> {
  type: 'select';
  choices: readonly Choice[];
}

/** One control of a prompt or form. */
export type Field = TextField | NumberField | DateField | CheckboxField | SelectField;

/** What the field `F` gives. */
export type FieldValue<F> = F extends { type: 'number' }
  ? F extends { required: infer R }
    ? false extends R
      ? number | null
      : number
    : number
  : F extends { type: 'checkbox' }
    ? boolean
    : F extends { choices: readonly (infer C)[] }
      ? ChoiceValue<C>
      : string;

/** What a form with the fields `F` gives. */
export type FormValues<F> = { -readonly [Name in keyof F]: FieldValue<F[Name]> };
