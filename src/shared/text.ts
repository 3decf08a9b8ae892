import { isObject } from '../platform/is-object.js';
import { describe } from './errors.js';

/** Any value as text for a person to read. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- it is a primitive, which the types cannot express
  if (!isObject(value)) return String(value);
  const { message, name }: Partial<Error> = value;
  if (typeof message === 'string') return message || (name ?? '');
  return value instanceof Date || Array.isArray(value) ? value.toLocaleString() : describe(value);
}
