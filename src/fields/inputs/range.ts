import type { RangeField } from '../fields.js';
import { writeNumber } from '../numbers.js';
import { readRangeOptions } from '../options/read-options.js';
import { createInput, setAttributes, type Input, type InputContext } from './input.js';
import { withReadout } from './readout.js';

/** A slider that gives a number. */
export function rangeInput(field: RangeField, context: InputContext): Input {
  const { min, max, step, initial } = readRangeOptions(field, context);

  // `min` and `max` are set first, because a range input clamps its value as soon as that is assigned.
  const element = createInput('range');
  setAttributes(element, { min, max, step });
  element.value = String(initial ?? (min + max) / 2);
  const read = () => Number(element.value);

  const format = (value: string | number) => writeNumber(Number(value), context.language);
  const view = withReadout(element, format);
  // Room for the longest value, so that the track keeps its length under the pointer.
  const ends = step === 'any' ? [min, max] : [min, max, min + step, max - step];
  const longest = Math.max(...ends.map((value) => format(value.toPrecision(12)).length));
  view.style.setProperty('--_digits', String(longest));
  return { element, view, isBare: true, read };
}
