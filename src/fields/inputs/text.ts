import { fillIn } from '../../shared/words/messages.js';
import type { TextField } from '../fields.js';
import { readTextOptions } from '../options/read-options.js';
import { createInput, nativeValidationMessage, setAttributes, type Input, type InputContext } from './input.js';

const multilineRows = 4;

/** Firefox 128 leaves the spaces around a typed email address out of `value`, and yet refuses the address for them. */
function dropHiddenSpaces(input: HTMLInputElement | HTMLTextAreaElement): void {
  if (!input.validity.typeMismatch) return;
  const value = input.value.trim();
  if (Object.assign(createInput('email'), { value }).validity.valid) input.value = value;
}

/** A field of one line or several, which gives the text as it was typed, or trimmed. */
export function textInput(field: TextField, context: InputContext): Input {
  const { strings } = context;
  const isMultiline = field.type === 'multiline';
  const element = isMultiline
    ? Object.assign(document.createElement('textarea'), { rows: multilineRows })
    : createInput(field.type ?? 'text');
  const { minLength, maxLength, source, pattern, placeholder, initial } = readTextOptions(field, context);
  // Browsers are meant to trim these two types, but some do not while the user is typing.
  const isTrimmed = Boolean(field.trim) || field.type === 'url' || field.type === 'email';
  // There is no `maxlength`, because the browser would silently cut off what is typed or pasted.
  setAttributes(element, {
    placeholder,
    // The browser would validate the text before it is trimmed.
    minlength: isTrimmed ? undefined : minLength,
    // The browser would log an error for a pattern that does not compile with the `v` flag.
    pattern: pattern?.flags === 'v' && !isTrimmed ? source : undefined,
  });

  element.value = initial;

  const read = () => (isTrimmed ? element.value.trim() : element.value);
  const customError = () => {
    if (field.type === 'email') dropHiddenSpaces(element);
    if (!element.validity.valid) return '';
    const value = read();
    const isBlank = value.trim() === '' && field.type !== 'password';
    if (isBlank && element.required) return nativeValidationMessage({ required: true }, strings);
    if (value === '') return '';
    // The browser checks the length only of what the user has edited.
    if (minLength !== undefined && value.length < minLength) return fillIn(strings.tooShort, minLength);
    if (maxLength !== undefined && value.length > maxLength) return fillIn(strings.tooLong, maxLength);
    if (!pattern || pattern.test(value)) return '';
    // Any value that fails any pattern produces the browser's message for `patternMismatch`.
    return nativeValidationMessage({ pattern: 'a', value: 'b' }, strings);
  };
  return { element, read, customError };
}
