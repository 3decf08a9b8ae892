/** Whether a value can have properties of its own: an object or a function. */
export function isObject(value: unknown): value is object {
  return Object(value) === value;
}
