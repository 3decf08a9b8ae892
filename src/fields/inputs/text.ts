import { fillIn } from '../../shared/words/messages.js';
import type { TextField } from '../fields.js';
import {
  createInput,
  objectionToState,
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
  const { words } = context;
  const isMultiline = field.type === 'multiline';
  const element = isMultiline
    ? Object.assign(document.createElement('textarea'), { rows: multilineRows })
    : createInput(field.type ?? 'text');
  const minLength = optionNumber('minLength', field.minLength, context, lengthRule);
  const maxLength = optionNumber('maxLength', field.maxLength, context, lengthRule);
  const source = isMultiline ? undefined : optionText('pattern', field.pattern, context);
  const pattern = source === undefined ? undefined : compilePattern(source, context);
  setAttributes(element, {
    placeholder: optionText('placeholder', field.placeholder, context),
    // The browser would judge the text before it is trimmed.
    minlength: field.trim ? undefined : minLength,
    maxlength: maxLength,
    // The browser would log an error for one that it cannot compile.
    pattern: pattern?.flags === 'v' && !field.trim ? source : undefined,
  });

  const initial = optionText('initial', field.initial, context) ?? '';
  element.value = initial;
  if (!isMultiline && /[\r\n]/.test(initial.trim())) {
    // A password is not for the console.
    const shown = field.type === 'password' ? 'several lines' : initial;
    warnOfValue('initial', shown, `one line, or use type: 'multiline'`, context);
  }

  const read = () => (field.trim ? element.value.trim() : element.value);
  const problem = () => {
    if (!element.validity.valid) return '';
    const value = read();
    const isBlank = value.trim() === '' && field.type !== 'password';
    if (isBlank && element.required) return objectionToState({ required: true }, words);
    if (value === '') return '';
    // The browser checks the length only of what the user has edited.
    if (minLength !== undefined && value.length < minLength) return fillIn(words.tooShort, minLength);
    if (maxLength !== undefined && value.length > maxLength) return fillIn(words.tooLong, maxLength);
    return pattern?.test(value) === false ? objectionToState({ pattern: 'a', value: 'b' }, words) : '';
  };
  const options = ['placeholder', 'inputMode', 'trim', 'minLength', 'maxLength', ...(isMultiline ? [] : ['pattern'])];
  return { element, options, read, problem };
}
