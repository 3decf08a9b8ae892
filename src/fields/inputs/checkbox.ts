import type { CheckboxField } from '../fields.js';
import { warnOfValue, type Input, type InputContext } from './input.js';

/** A checkbox, whose value is a boolean. */
export function checkboxInput(field: CheckboxField, context: InputContext): Input {
  const initial: unknown = field.initial;
  // Any non-empty string would check the box, even "false".
  if (initial && typeof initial === 'string') warnOfValue('initial', initial, 'true or false', context);
  const element = Object.assign(document.createElement('input'), { type: 'checkbox', checked: Boolean(initial) });
  return { element, isBare: true, options: [], read: () => element.checked };
}
