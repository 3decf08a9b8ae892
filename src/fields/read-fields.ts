// Checks fields at the time of the call. It needs no DOM, so the fake services refuse the same fields.

import { isObject } from '../platform/is-object.js';
import { isThenable } from '../platform/is-thenable.js';
import { PopupError } from '../shared/errors.js';
import { checkText, describeKind } from '../ui/choices.js';
import { readChoiceSource, type ChoiceSource } from './choice-feed.js';
import type { Field } from './fields.js';

/** A field as the call gave it. */
export interface FieldEntry {
  readonly name: string;
  readonly field: Field;
  /** Names the field in a message to the developer. */
  readonly subject: string;
  readonly choiceSource: ChoiceSource | undefined;
}

/** Whether a value keeps its content in its own properties, unlike an array, a `Map` or a promise. */
function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value) && !isThenable(value);
}

/** Throws for a `hint` or `validate` that cannot be used, in a field or in an update to it. */
export function checkFieldOptions({ hint, validate }: { hint?: unknown; validate?: unknown }, subject: string): void {
  checkText(hint, `${subject} has a hint, which`);
  if (validate === undefined || validate === null || typeof validate === 'function') return;
  throw new PopupError(
    'bad-source',
    `${subject} cannot use ${validate instanceof RegExp ? String(validate) : describeKind(validate)} as its validate. ` +
      'Give a function that returns a message for a wrong value, or use pattern.',
  );
}

/**
 * Reads the choices at the time of the call, because there may be too many, or their promise may reject before the
 * popup opens.
 */
export function readField(name: string, field: Field, subject: string): FieldEntry {
  checkFieldOptions(field, subject);
  const hasChoices = field.type === 'select' || field.type === 'radio';
  const choiceSource = hasChoices
    ? readChoiceSource(field.choices, subject, `{ type: '${field.type}', choices }`)
    : undefined;
  return { name, field, subject, choiceSource };
}

/** Reads the `fields` argument of `formAsync`. */
export function readFields(fields: Record<string, Field>): FieldEntry[] {
  const usage = "Call formAsync(message, { name: { label: 'Name' } }, options).";
  if (!isRecord(fields)) {
    const fix = isObject(fields) && describeKind(fields) === 'a Map' ? 'Give Object.fromEntries(fields).' : usage;
    throw new PopupError('bad-source', `The fields cannot be ${describeKind(fields)}. ${fix}`);
  }
  return Object.entries(fields).map(([name, field]) => {
    const subject = `The field "${name}"`;
    if (isRecord(field)) return readField(name, field, subject);
    throw new PopupError('bad-source', `${subject} cannot be ${describeKind(field)}. ${usage}`);
  });
}
