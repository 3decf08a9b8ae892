import type { DateField } from '../fields.js';
import {
  createInput,
  optionStep,
  optionText,
  setAttributes,
  warnOfValue,
  type Input,
  type InputContext,
} from './input.js';

/** A field that gives `YYYY-MM-DD`, or `''`. */
export function dateInput(field: DateField & { step?: unknown }, context: InputContext): Input {
  const dateOf = (option: 'initial' | 'min' | 'max') => {
    const text = optionText(option, field[option], context);
    if (!text) return undefined;
    // A date field empties itself of what is no date.
    if (Object.assign(createInput('date'), { value: text }).value) return text;
    warnOfValue(option, text, 'a day that exists, as YYYY-MM-DD', context);
    return undefined;
  };
  const element = createInput('date');
  setAttributes(element, { min: dateOf('min'), max: dateOf('max'), step: optionStep(field.step, context) });
  element.value = dateOf('initial') ?? '';
  return { element, options: ['min', 'max', 'step'], read: () => element.value };
}
