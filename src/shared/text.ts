import { isObject } from '../platform/is-object.js';
import { describe } from './errors.js';

/** Any value as text for a person to read. */
export function textOf(value: unknown): string {
  if (!isObject(value)) return (value as string | number | boolean | undefined)?.toString() ?? '';
  const { message, name } = value as Partial<Error>;
  if (typeof message === 'string') return message || (name ?? '');
  return value instanceof Date || Array.isArray(value) ? value.toLocaleString() : describe(value);
}
