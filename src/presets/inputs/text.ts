import { fillIn } from '../../model/words.js';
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

/** A field of one line or several, which gives the text as it was typed. */
export function textInput(field: TextField, context: InputContext): Input {
  const { words } = context;
  const isMultiline = field.type === 'multiline';
  const element = isMultiline
    ? Object.assign(document.createElement('textarea'), { className: 'popup-input', rows: multilineRows })
    : createInput(field.type ?? 'text');
  const minLength = optionNumber('minLength', field.minLength, context, lengthRule);
  const maxLength = optionNumber('maxLength', field.maxLength, context, lengthRule);
  const source = isMultiline ? undefined : optionText('pattern', field.pattern, context);
  const pattern = source === undefined ? undefined : compilePattern(source, context);
  setAttributes(element, {
    placeholder: optionText('placeholder', field.placeholder, context),
    minlength: minLength,
    maxlength: maxLength,
    // The browser would log an error for one that it cannot compile.
    pattern: pattern?.flags === 'v' ? source : undefined,
  });

  const initial = optionText('initial', field.initial, context) ?? '';
  element.value = initial;
  if (!isMultiline && /[\r\n]/.test(initial.trim())) {
    // A password is not for the console.
    const shown = field.type === 'password' ? 'several lines' : initial;
    warnOfValue('initial', shown, `one line, or use type: 'multiline'`, context);
  }

  const problem = () => {
    const { value, validity } = element;
    if (value === '' || !validity.valid) return '';
    const isBlank = value.trim() === '' && field.type !== 'password';
    if (isBlank && element.required) return objectionToState({ required: true }, words);
    // The browser checks the length only of what the user has edited.
    if (minLength !== undefined && value.length < minLength) return fillIn(words.tooShort, minLength);
    if (maxLength !== undefined && value.length > maxLength) return fillIn(words.tooLong, maxLength);
    return pattern?.test(value) === false ? objectionToState({ pattern: 'a', value: 'b' }, words) : '';
  };
  const options = ['placeholder', 'minLength', 'maxLength', ...(isMultiline ? [] : ['pattern'])];
  return { element, options, read: () => element.value, problem };
}
