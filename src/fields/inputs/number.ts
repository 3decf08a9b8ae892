import { fillIn } from '../../shared/words/messages.js';
import type { NumberField } from '../fields.js';
import { readNumber, writeNumber } from '../numbers.js';
import { readNumberOptions } from '../options/read-options.js';
import {
  createInput,
  nativeValidationMessage,
  setAttributes,
  validationMessageOf,
  type Input,
  type InputContext,
} from './input.js';

/** Enough digits for what people type, and few enough to hide that 1.1 - 1 is not quite 0.1. */
const steppedDecimals = 10;
const directions: Record<string, 1 | -1> = { ArrowUp: 1, ArrowDown: -1 };

/**
 * A one-line field turns pasted line breaks into spaces, so two rows of a spreadsheet, 12 and 345, would read as
 * "12 345". This inserts tabs instead, which no number has.
 */
function keepRowsApart(element: HTMLInputElement): void {
  const insert = (event: Event, data: DataTransfer | null) => {
    const rows =
      data
        ?.getData('text/plain')
        .trim()
        .split(/[\r\n]+/) ?? [];
    if (rows.length < 2 || element.readOnly) return;
    event.preventDefault();
    element.setRangeText(rows.join('\t'), element.selectionStart ?? 0, element.selectionEnd ?? 0, 'end');
    element.dispatchEvent(new CustomEvent('input', { bubbles: true }));
  };
  element.addEventListener('paste', (event) => insert(event, event.clipboardData));
  element.addEventListener('drop', (event) => insert(event, event.dataTransfer));
}

/** A text field that reads numbers in the page's language, with the role and the arrow keys of a number field. */
export function numberInput(field: NumberField, context: InputContext): Input {
  const { language, strings } = context;
  const { min, max, step, initial, placeholder } = readNumberOptions(field, context);
  // This input is never shown. It gets the parsed number, so that the browser validates the range and the step and
  // supplies the messages.
  const native = createInput('number');
  setAttributes(native, { min, max, step });

  const element = createInput('text');
  setAttributes(element, {
    role: 'spinbutton',
    'aria-valuemin': min,
    'aria-valuemax': max,
    placeholder,
    // The decimal keypad of iOS has no minus.
    inputmode: min !== undefined && min >= 0 ? 'decimal' : undefined,
    spellcheck: 'false',
    // Keeps the minus in front in right-to-left text.
    dir: 'ltr',
  });

  const isBlank = () => element.value.trim() === '';
  const read = () => {
    if (isBlank()) return null;
    const reading = readNumber(element.value, language);
    return reading.kind === 'number' ? reading.value : NaN;
  };
  const current = () => {
    const value = read();
    return value === null || Number.isNaN(value) ? undefined : value;
  };
  const updateAriaValue = () => {
    element.removeAttribute('aria-valuenow');
    setAttributes(element, { 'aria-valuenow': current() });
  };

  const customError = () => {
    if (isBlank()) return nativeValidationMessage({ required: element.required }, strings);
    const reading = readNumber(element.value, language);
    switch (reading.kind) {
      case 'number':
        native.value = String(reading.value);
        return validationMessageOf(native, strings);
      case 'ambiguous':
        return fillIn(
          strings.whichNumber,
          writeNumber(reading.whole, language),
          writeNumber(reading.decimal, language),
        );
      case 'inexact':
        return strings.invalid;
      case 'unreadable':
        return strings.notNumber;
    }
  };

  const stepFrom = (value: number, direction: 1 | -1) => {
    if (step === 'any') {
      const next = Number((value + direction).toFixed(steppedDecimals));
      return Math.max(min ?? -Infinity, Math.min(next, max ?? Infinity));
    }
    native.value = String(value);
    if (direction > 0) native.stepUp();
    else native.stepDown();
    return Number(native.value);
  };
  element.addEventListener('keydown', (event) => {
    const direction = directions[event.key];
    const value = isBlank() ? 0 : current();
    const isPlain = !(event.isComposing || event.altKey || event.ctrlKey || event.metaKey);
    if (!direction || !isPlain || value === undefined || element.readOnly) return;
    event.preventDefault();
    element.value = writeNumber(stepFrom(value, direction), language);
    for (const type of ['input', 'change']) element.dispatchEvent(new CustomEvent(type, { bubbles: true }));
  });
  element.addEventListener('input', updateAriaValue);
  keepRowsApart(element);

  if (initial !== undefined) element.value = writeNumber(initial, language);
  updateAriaValue();
  return {
    element,
    isRequiredByDefault: true,
    read,
    customError,
  };
}
