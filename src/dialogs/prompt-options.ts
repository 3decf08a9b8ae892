import type { Field } from '../fields/fields.js';
import { fieldOptionNames } from '../fields/option-names.js';
import { readField, type FieldEntry } from '../fields/read-fields.js';
import { isObject } from '../platform/is-object.js';
import { pickOptions } from '../shared/check-options.js';
import { warn } from '../shared/errors.js';

/** Converts the second argument of `promptAsync`, which may be just the initial value, to options. */
export function promptOptionsOf(initialOrOptions: unknown): object {
  return isObject(initialOrOptions) ? initialOrOptions : { initial: initialOrOptions };
}

/** Whether a field that is required by default would give `null` if it were not. */
function mayGiveNull(field: Field): boolean {
  if (field.type === 'select') return !field.multiple && field.placeholder !== undefined;
  return field.type === 'number' || field.type === 'radio';
}

/** Reads the one field that a prompt's options describe. */
export function readPromptField(options: object): FieldEntry {
  const field = pickOptions(options, fieldOptionNames) as Field;
  if (mayGiveNull(field)) {
    if (field.required === false) {
      warn(
        `promptAsync ignores required: false for a ${field.type}, since null means that the user backed out. Use formAsync.`,
      );
    }
    field.required = true;
  }
  return readField('value', field, 'promptAsync');
}
