import { isObject } from '../../util/is-object.js';
import { checkInitialChoice, readChoices } from '../choices.js';
import type { SelectField } from '../fields.js';
import { textOf } from '../text.js';
import type { Input, InputContext } from './input.js';

/** A list that gives the chosen value. */
export function selectInput(field: SelectField, { subject }: InputContext): Input {
  const choices = readChoices(field.choices, `{ type: 'select', choices }`);
  checkInitialChoice(subject, field.initial, choices);
  const element = Object.assign(document.createElement('select'), { className: 'popup-input' });
  for (const { label, value, disabled = false } of choices) {
    const option = document.createElement('option');
    // The answer is found by position. This value is for autofill, and so that `required` refuses ''.
    const text = isObject(value) ? label : value;
    element.append(Object.assign(option, { textContent: textOf(label), value: textOf(text), disabled }));
    if (value === field.initial) option.selected = true;
  }
  return { element, options: ['choices'], read: () => choices[element.selectedIndex]?.value };
}
