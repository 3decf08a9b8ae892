// Checks the arguments of `chooseAsync`. It needs no DOM, so the fake services refuse the same calls.

import { readChoiceSource, type ChoiceSource } from '../fields/choice-feed.js';
import { warn } from '../shared/errors.js';
import type { ChoiceSearch } from '../ui/choices.js';

/** The options of `chooseAsync` that a picker uses. */
export interface PickerOptions {
  initial?: unknown;
  multiple?: boolean;
  required?: boolean;
  search?: boolean;
}

const isSearch = (choices: unknown): choices is ChoiceSearch => typeof choices === 'function';

/** Reads a list, a promise of one, or a search function. `usage` is an example call for the error message. */
export function readChooseSource(
  choices: unknown,
  usage = 'chooseAsync(message, choices, options)',
): ChoiceSource | ChoiceSearch {
  return isSearch(choices) ? choices : readChoiceSource(choices, 'chooseAsync', usage);
}

export function checkSearchOption(source: ChoiceSource | ChoiceSearch, search: boolean | undefined): void {
  if (search !== false || !isSearch(source)) return;
  warn('chooseAsync ignores search: false, because its choices are a function. Give a list, or leave the option out.');
}

/** Warns about the changes that a picker cannot take once it shows. */
export function checkPickerUpdate(options: PickerOptions, changes: Readonly<Record<string, unknown>>): void {
  for (const name of ['initial', 'multiple', 'search'] as const) {
    if (changes[name] === undefined || changes[name] === options[name]) continue;
    warn(`controller.update cannot change the "${name}" of a picker. Give it to the call that shows the popup.`);
  }
}
