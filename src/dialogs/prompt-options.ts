import { isObject } from '../platform/is-object.js';

/** A prompt's second argument as options: it may be just the initial value. */
export function promptOptionsOf(initialOrOptions: unknown): object {
  return isObject(initialOrOptions) ? initialOrOptions : { initial: initialOrOptions };
}
