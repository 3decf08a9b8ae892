import type { ColorField } from '../fields.js';
import { createInput, optionText, warnOfValue, type Input, type InputContext } from './input.js';
import { withReadout } from './readout.js';

/** A field that gives `#rrggbb`. */
export function colorInput(field: ColorField, context: InputContext): Input {
  const element = createInput('color');
  const initial = optionText('initial', field.initial, context);
  // Browsers differ on any other form, and turn what they do not know into black.
  const full = initial?.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  if (full && /^#[\da-f]{6}$/i.test(full)) element.value = full;
  else if (full) warnOfValue('initial', initial, 'a colour as #rrggbb', context);
  return { element, view: withReadout(element, String), isBare: true, options: [], read: () => element.value };
}
