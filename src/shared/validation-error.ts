import { isObject } from '../platform/is-object.js';

/** What is wrong, by the name of the field. Many servers give a list of messages for each. */
export type FieldErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

function readErrors(errors: FieldErrors): Record<string, string> {
  const entries = Object.entries(errors).map(([name, given]) => [name, [given].flat().join(' ').trim()] as const);
  return Object.fromEntries(entries.filter(([, message]) => message));
}

/**
 * Throw it from a form's `action` to show each message at its field. A message for a field that the form does not have
 * shows as any other error does.
 *
 * @example
 * throw new PopupValidationError({ email: 'Already taken' });
 */
export class PopupValidationError extends Error {
  override name = 'PopupValidationError';
  /** The messages, by the name of the field. */
  readonly errors: Readonly<Record<string, string>>;

  constructor(errors: FieldErrors) {
    // A plain message, which JavaScript lets through, is not lost.
    const read = readErrors(isObject(errors) ? errors : { '': errors });
    super(Object.values(read).join(' '));
    this.errors = read;
  }
}

/** @internal Not `instanceof`, because the error may come from another copy of the package. */
export function isValidationError(error: unknown): error is PopupValidationError {
  return isObject(error) && 'errors' in error && 'name' in error && error.name === 'PopupValidationError';
}
