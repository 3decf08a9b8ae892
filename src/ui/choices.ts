import { isElement, isNode } from '../platform/dom/nodes.js';
import { isObject } from '../platform/is-object.js';
import { describe, PopupError, warn } from '../shared/errors.js';
import { textOf } from '../shared/text.js';
import type { PopupIcon } from './icons.js';

/** A choice whose value is not its label. */
export interface LabelledChoice<V = unknown> {
  label: string;
  value: V;
  /** A second line under the label, which is also its accessible description. Default: none. */
  hint?: string;
  /** Shown, but cannot be chosen. Default: false. */
  disabled?: boolean;
  /** Coloured as a warning. Default: false. */
  destructive?: boolean;
  /** Shown before the label. A node is copied, so many choices can share it. Default: none. */
  icon?: PopupIcon;
}

/** Something to choose: a string or number that is its own label, or a label and a value. */
export type Choice = string | number | LabelledChoice;

/** Choices under a heading. Groups do not nest, and anything with a `value` is a choice. */
export interface ChoiceGroup {
  label: string;
  choices: readonly Choice[];
}

/** A list of choices and groups, or a promise of one. */
export type Choices<C = Choice | ChoiceGroup> = readonly C[] | PromiseLike<readonly C[]>;

/**
 * Finds the choices for what the user has typed, which is `''` at first. `signal` aborts when the query changes or the
 * popup is dismissed.
 */
export type ChoiceSearch<C = Choice | ChoiceGroup> = (query: string, context: { signal: AbortSignal }) => Choices<C>;

/** The type of the value that results from choosing `C`, or a member of the group `C`. */
export type ChoiceValue<C> =
  C extends LabelledChoice<infer V>
    ? V
    : C extends { choices: readonly (infer Member)[] }
      ? Member extends LabelledChoice<infer V>
        ? V
        : Member
      : C;

/** @internal A group of choices. A section with no label holds consecutive choices that are in no group. */
export interface Section {
  label?: string;
  choices: LabelledChoice[];
}

/** Each choice is an element, and many more than this would stall the page. */
const maxChoices = 20_000;

function checkCount(count: number): void {
  if (count <= maxChoices) return;
  throw new PopupError(
    'limit',
    `${count} choices are too many: the limit is ${maxChoices}. Give chooseAsync a function that finds the matches for a query.`,
  );
}

/** @internal Names a value for a message. A `Map`, a `Set` or a promise is named by its class, since its JSON is `{}`. */
export function describeKind(value: unknown): string {
  const kind: unknown = isObject(value) && !isNode(value) && Reflect.get(value, Symbol.toStringTag);
  return typeof kind === 'string' ? `a ${kind}` : describe(value);
}

/** @internal Throws if `value` is a node, a Lit template or a function, where only text can be shown. */
export function checkText(value: unknown, what: string): void {
  if (!isObject(value)) return;
  const isTemplate = 'strings' in value && 'values' in value;
  if (!isNode(value) && !isTemplate && typeof value !== 'function') return;
  let given = isTemplate ? 'a template' : 'a function';
  if (isNode(value)) given = isElement(value) ? describe(value) : 'a node';
  throw new PopupError('bad-source', `${what} cannot be ${given}. Give a string.`);
}

/** `usage` is an example call for the error message. */
function readChoices(choices: unknown, usage: string): LabelledChoice[] {
  const refuse = (value: unknown) =>
    new PopupError(
      'bad-source',
      `${describeKind(value)} cannot be chosen from. Give an array of strings or { label, value }, as in ${usage}.`,
    );
  if (!Array.isArray(choices)) throw refuse(choices);
  checkCount(choices.length);
  return choices.map((choice: unknown) => {
    if (!isObject(choice)) return { label: textOf(choice), value: choice };
    if (!('label' in choice && 'value' in choice)) throw refuse(choice);
    checkText(choice.label, "A choice's label");
    if ('hint' in choice) checkText(choice.hint, "A choice's hint");
    return choice as LabelledChoice;
  });
}

function isGroup(entry: unknown): entry is { label: unknown; choices: unknown } {
  return isObject(entry) && 'label' in entry && 'choices' in entry && !('value' in entry);
}

function readGroup(group: { label: unknown; choices: unknown }, usage: string): Section {
  checkText(group.label, "A group's label");
  const label = textOf(group.label);
  const inner = Array.isArray(group.choices) ? group.choices.find(isGroup) : undefined;
  if (!inner) return { label, choices: readChoices(group.choices, usage) };
  const held = inner === group ? 'itself' : `the group ${describe(inner.label)}`;
  throw new PopupError(
    'bad-source',
    `The group ${describe(label)} holds ${held}. Groups do not nest: put only choices in a group.`,
  );
}

/** @internal Reads a list that may hold groups. Empty groups are left out. */
export function readSections(entries: unknown, usage: string): Section[] {
  // Checked first, because looking for groups reads every entry.
  if (Array.isArray(entries)) checkCount(entries.length);
  if (!Array.isArray(entries) || !entries.some(isGroup)) return [{ choices: readChoices(entries, usage) }];
  const sizeOf = (entry: unknown) => (isGroup(entry) && Array.isArray(entry.choices) ? entry.choices.length : 1);
  checkCount(entries.reduce((count: number, entry) => count + sizeOf(entry), 0));

  const sections: Section[] = [];
  for (const entry of entries) {
    const last = sections.at(-1);
    if (isGroup(entry)) sections.push(readGroup(entry, usage));
    else if (last && last.label === undefined) last.choices.push(...readChoices([entry], usage));
    else sections.push({ choices: readChoices([entry], usage) });
  }
  return sections.filter(({ choices }) => choices.length > 0);
}

/** @internal Warns if `initial` is given, but is the value of none of these choices. */
export function checkInitialChoice(subject: string, initial: unknown, choices: LabelledChoice[]): void {
  if (initial === undefined || initial === null || choices.some(({ value }) => value === initial)) return;
  const values = describe(choices.map(({ value }) => value));
  warn(`${subject} cannot use ${describe(initial)} as its initial. Give the very value of a choice: ${values}.`);
}
