import { describe, PopupError } from '../model/errors.js';
import { isObject } from '../util/is-object.js';
import { textOf } from './text.js';

/** A choice whose value is not its label. */
export interface LabelledChoice<V = unknown> {
  label: string;
  value: V;
  /** Shown, but cannot be chosen. Default: false. */
  disabled?: boolean;
  /** Coloured as a warning. Default: false. */
  destructive?: boolean;
}

/** Something to choose: a string or number that is its own label, or a label and a value. */
export type Choice = string | number | LabelledChoice;

/** What choosing `C` gives. */
export type ChoiceValue<C> = C extends LabelledChoice<infer V> ? V : C;

/** @internal */
export function readChoices(choices: unknown): LabelledChoice[] {
  const refuse = (value: unknown) =>
    new PopupError(
      'bad-source',
      `${describe(value)} cannot be chosen from. Give an array of strings or { label, value }.`,
    );
  if (!Array.isArray(choices)) throw refuse(choices);
  return choices.map((choice: unknown) => {
    if (!isObject(choice)) return { label: textOf(choice), value: choice };
    if (!('label' in choice && 'value' in choice)) throw refuse(choice);
    return choice as LabelledChoice;
  });
}
