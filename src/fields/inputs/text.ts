import { fillIn } from '../../shared/words/messages.js';
import type { TextField } from '../fields.js';
import {
  createInput,
  nativeValidationMessage,
  optionNumber,
  optionText,
  setAttributes,
  warnOfValue,
  type Input,
  type InputContext,
} from './input.js';
import { compilePattern } from './pattern.js';

const multilineRows = 4;
const lengthRule = {
  expected: 'a whole number, 0 or more',
  test: (length: number) => length >= 0 && Math.floor(length) === length,
};

/** A field of one line or several, which gives the text as it was typed, or trimmed. */
export function textInput(field: TextField, context: InputContext): Input {
  const { strings } = context;
  const isMultiline = field.type === 'multiline';
  const element = isMultiline
    ? Object.assign(document.createElement('textarea'), { rows: multilineRows })
    : createInput(field.type ?? 'text');
  const minLength = optionNumber('minLength', field.minLength, context, lengthRule);
  const maxLength = optionNumber('maxLength', field.maxLength, context, lengthRule);
  const source = isMultiline ? undefined : optionText('pattern', field.pattern, context);
  const pattern = source === undefined ? undefined : compilePattern(source, context);
  // Browsers are meant to trim these two types, but some do not while the user is typing.
  const isTrimmed = Boolean(field.trim) || field.type === 'url' || field.type === 'email';
  // There is no `maxlength`, because the browser would silently cut off what is typed or pasted.
  setAttributes(element, {
    placeholder: optionText('placeholder', field.placeholder, context),
    // The browser would validate the text before it is trimmed.
    minlength: isTrimmed ? undefined : minLength,
    // The browser would log an error for a pattern that does not compile with the `v` flag.
    pattern: pattern?.flags === 'v' && !isTrimmed ? source : undefined,
  });

  const initial = optionText('initial', field.initial, context) ?? '';
  element.value = initial;
  if (!isMultiline && /[\r\n]/.test(initial.trim())) {
    // A password must not be logged.
    const shown = field.type === 'password' ? 'several lines' : initial;
    warnOfValue('initial', shown, `one line, or use type: 'multiline'`, context);
  }

  const read = () => (isTrimmed ? element.value.trim() : element.value);
  const customError = () => {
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
  const options = ['placeholder', 'inputMode', 'trim', 'minLength', 'maxLength', ...(isMultiline ? [] : ['pattern'])];
  return { element, options, read, customError };
}
