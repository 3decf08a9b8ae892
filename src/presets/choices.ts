import { describe, PopupError, warn } from '../model/errors.js';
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

/** @internal `usage` shows where the choices belong. */
export function readChoices(choices: unknown, usage: string): LabelledChoice[] {
  const refuse = (value: unknown) =>
    new PopupError(
      'bad-source',
      `${describe(value)} cannot be chosen from. Give an array of strings or { label, value }, as in ${usage}.`,
    );
  if (!Array.isArray(choices)) throw refuse(choices);
  return choices.map((choice: unknown) => {
    if (!isObject(choice)) return { label: textOf(choice), value: choice };
    if (!('label' in choice && 'value' in choice)) throw refuse(choice);
    return choice as LabelledChoice;
  });
}

/** @internal Warns if `initial` is given, but is the value of none of these choices. */
export function checkInitialChoice(subject: string, initial: unknown, choices: LabelledChoice[]): void {
  if (initial === undefined || initial === null || choices.some(({ value }) => value === initial)) return;
  const values = describe(choices.map(({ value }) => value));
  warn(`${subject} cannot use ${describe(initial)} as its initial. Give the very value of a choice: ${values}.`);
}
