import type { CheckboxField } from '../fields.js';
import { readInitialChecked } from '../options/read-options.js';
import type { Input, InputContext } from './input.js';

/** A checkbox, whose value is a boolean. */
export function checkboxInput(field: CheckboxField, context: InputContext): Input {
  const checked = readInitialChecked(field, context);
  const element = Object.assign(document.createElement('input'), { type: 'checkbox', checked });
  const className = context.classFor('checkbox');
  if (className) element.className = className;
  return { element, isBare: true, read: () => element.checked };
}
