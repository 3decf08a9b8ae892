import type { CheckboxField } from '../fields.js';
import { warnOfValue, type Input, type InputContext } from './input.js';

/** A field that gives whether it is ticked. */
export function checkboxInput(field: CheckboxField, context: InputContext): Input {
  const initial: unknown = field.initial;
  // Any text ticks it, "false" too.
  if (initial && typeof initial === 'string') warnOfValue('initial', initial, 'true or false', context);
  const element = Object.assign(document.createElement('input'), { type: 'checkbox', checked: Boolean(initial) });
  return { element, isBare: true, options: [], read: () => element.checked };
}
