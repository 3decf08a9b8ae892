// Finds the choices of one list in the next. A list that was fetched again has new objects as its values, and two of
// its choices may have the same label.

import { isObject } from '../platform/is-object.js';
import { describe, warn } from '../shared/errors.js';
import { textOf } from '../shared/text.js';
import type { LabelledChoice, Section } from '../ui/choices.js';

/** How the choices of an earlier list relate to those of a later one. */
export interface ChoiceMatches {
  /** The same choice in the later list, if that is known. */
  find(earlier: LabelledChoice | undefined): LabelledChoice | undefined;
  /** Whether the choice may still be in the later list, although nothing tells which one it is. */
  isAmbiguous(earlier: LabelledChoice | undefined): boolean;
}

/** Gives what two choices must share to be the same one, or `undefined` if it does not apply to this choice. */
type KeyOf = (choice: LabelledChoice) => unknown;

function idOf({ value }: Pick<LabelledChoice, 'value'>): string | undefined {
  const id = isObject(value) && 'id' in value ? value.id : undefined;
  return id === undefined || id === null || isObject(id) ? undefined : textOf(id);
}

function dataOf({ value }: Pick<LabelledChoice, 'value'>): string | undefined {
  try {
    const json = isObject(value) ? JSON.stringify(value) : undefined;
    // This is all that JSON shows of a `Map`, an element, or an instance with only private fields.
    return json === '{}' ? undefined : json;
  } catch {
    return undefined; // It has a cycle or a BigInt.
  }
}

/** A key that is the same for two copies of an object: its `id`, or else its JSON. Any other value is its own key. */
export function copyKeyOf(value: unknown): unknown {
  const key = idOf({ value }) ?? dataOf({ value });
  return key === undefined ? value : `\0${key}`;
}

function withLabel(partOf: (choice: LabelledChoice) => string | undefined): KeyOf {
  return (choice) => {
    const part = isObject(choice.value) ? partOf(choice) : undefined;
    return part === undefined ? undefined : `${textOf(choice.label)}\0${part}`;
  };
}

const labelKey = withLabel(() => '');

/** What identifies a value that is a new object, from the surest sign to the least sure. */
const objectKeys: KeyOf[] = [withLabel(idOf), withLabel(dataOf), withLabel(({ hint }) => textOf(hint)), labelKey];

function groupBy(choices: LabelledChoice[], keyOf: KeyOf): Map<unknown, LabelledChoice[]> {
  const groups = new Map<unknown, LabelledChoice[]>();
  for (const choice of choices) {
    const key = keyOf(choice);
    const group = groups.get(key);
    if (group) group.push(choice);
    else groups.set(key, [choice]);
  }
  return groups;
}

function haveDifferentIds(one: LabelledChoice, other: LabelledChoice): boolean {
  return idOf(one) !== undefined && idOf(other) !== undefined && idOf(one) !== idOf(other);
}

/** Pairs the choices of two lists: by value, or else by a key that exactly one choice in each list has. */
export function matchChoices(earlier: LabelledChoice[], later: LabelledChoice[]): ChoiceMatches {
  const pairs = new Map<LabelledChoice | undefined, LabelledChoice>();
  const taken = new Set<LabelledChoice>();
  const pair = (choice: LabelledChoice, match: LabelledChoice | undefined) => {
    if (!match || pairs.has(choice) || taken.has(match) || haveDifferentIds(choice, match)) return;
    pairs.set(choice, match);
    taken.add(match);
  };

  const laterByValue = groupBy(later, ({ value }) => value);
  for (const [value, group] of groupBy(earlier, ({ value }) => value)) {
    // Choices that share a value give the same answer, so they are paired in order.
    for (const [index, choice] of group.entries()) pair(choice, laterByValue.get(value)?.[index]);
  }
  for (const keyOf of objectKeys) {
    if (!earlier.some((choice) => isObject(choice.value) && !pairs.has(choice))) break;
    const laterByKey = groupBy(later, keyOf);
    for (const [key, [choice, twin]] of groupBy(earlier, keyOf)) {
      const matches = laterByKey.get(key);
      if (key !== undefined && choice && !twin && matches?.length === 1) pair(choice, matches[0]);
    }
  }

  const unpaired = groupBy(
    later.filter((choice) => !taken.has(choice) && isObject(choice.value)),
    labelKey,
  );
  return {
    find: (choice) => pairs.get(choice),
    isAmbiguous(choice) {
      if (!choice || pairs.has(choice)) return false;
      return unpaired.get(labelKey(choice))?.some((other) => !haveDifferentIds(choice, other)) ?? false;
    },
  };
}

/** Tells the developer why the user has to choose again. */
export function warnOfLostChoice(subject: string, { label }: LabelledChoice): void {
  warn(
    `${subject} cannot tell which of its new choices is the ${describe(label)} that was chosen, ` +
      'so the user is asked again. Give each value an id property, or use ids as the values.',
  );
}

/** What a list shows, as a flat array. It is a copy, because the app may change its own objects and pass them again. */
export function appearanceOf(sections: Section[]): unknown[] {
  const parts: unknown[] = [];
  for (const section of sections) {
    parts.push(section.label, section.choices.length);
    for (const { label, hint, icon, disabled, destructive } of section.choices) {
      parts.push(label, hint, icon, disabled, destructive);
    }
  }
  return parts;
}

/** Whether two results of `appearanceOf` are equal, so that the list's elements can stay. */
export function looksTheSame(one: unknown[] | undefined, other: unknown[]): boolean {
  return one?.length === other.length && one.every((part, index) => part === other[index]);
}
