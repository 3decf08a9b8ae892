import type { ColorField } from '../fields.js';
import { readInitialColor } from '../options/read-options.js';
import { createInput, type Input, type InputContext } from './input.js';
import { withReadout } from './readout.js';

/** A field that gives `#rrggbb`. */
export function colorInput(field: ColorField, context: InputContext): Input {
  const element = createInput('color');
  const initial = readInitialColor(field, context);
  if (initial) element.value = initial;
  return { element, view: withReadout(element, String), isBare: true, read: () => element.value };
}
