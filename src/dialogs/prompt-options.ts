import { isObject } from '../platform/is-object.js';

/** Converts the second argument of `promptAsync`, which may be just the initial value, to options. */
export function promptOptionsOf(initialOrOptions: unknown): object {
  return isObject(initialOrOptions) ? initialOrOptions : { initial: initialOrOptions };
}
