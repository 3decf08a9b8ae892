// This file needs no DOM, so the fake services can use it to reject the same input as the real ones.

import { isObject } from '../platform/is-object.js';
import { checkOptions } from '../shared/check-options.js';
import { describe, PopupError, warn } from '../shared/errors.js';

/** A button after it has been validated and normalised. */
export interface ParsedButton {
  label: unknown;
  value: unknown;
  icon?: unknown;
  primary?: boolean;
  destructive?: boolean;
  disabled?: boolean;
  action?: (value: unknown, context: { signal: AbortSignal }) => unknown;
}

const names = ['label', 'value', 'icon', 'primary', 'destructive', 'disabled', 'action'];
const askExample = "askAsync(message, ['No', { label: 'Yes', value: true }], options)";

function readButton(given: unknown, example: string): ParsedButton {
  const isLabel = (typeof given === 'string' && given.trim() !== '') || typeof given === 'number';
  if (isLabel) return { label: given, value: given };
  if (!isObject(given) || !('label' in given && 'value' in given)) {
    throw new PopupError('bad-source', `${describe(given)} is no button. Give text or { label, value }: ${example}.`);
  }
  const subject = `The button ${describe(given.label)}`;
  checkOptions(subject, given, names);
  if ('action' in given && given.action && typeof given.action !== 'function') {
    throw new PopupError('bad-source', `${subject} has ${describe(given.action)} as its action. Give a function.`);
  }
  return { ...given };
}

/**
 * Validates the buttons of `askAsync` or of a toast. In the result, only the button that gets initial focus is
 * `primary`.
 */
export function readButtons(given: unknown, example = askExample): ParsedButton[] {
  if (!Array.isArray(given) || given.length === 0) {
    throw new PopupError('bad-source', `The buttons cannot be ${describe(given)}. Give at least one: ${example}.`);
  }
  const buttons = Array.from(given, (button) => readButton(button, example));
  const [marked, second] = buttons.filter(({ primary }) => primary);
  if (second) warn(`The button ${describe(second.label)} cannot be primary too. Mark only one.`);
  const primary = marked ?? buttons.findLast(({ destructive, disabled }) => !destructive && !disabled);
  return buttons.map((button) => ({ ...button, primary: button === primary }));
}
