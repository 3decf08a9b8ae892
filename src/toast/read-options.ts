import { isObject } from '../platform/is-object.js';
import { checkOptions, definedIn, pickOptions } from '../shared/check-options.js';
import { readButtons, type ParsedButton } from '../ui/read-buttons.js';

// This file needs no DOM, so the fake services can use it to reject the same input as the real ones.

/** The options that `setToastDefaults` can give every toast. */
export const sharedToastOptionNames = [
  'title',
  'icon',
  'buttons',
  'closeButton',
  'countdown',
  'classes',
  'className',
  'timeout',
  'placement',
];

/** The options that `toastAsync` takes. */
export const toastOptionNames = [...sharedToastOptionNames, 'key', 'signal', 'controller'];

/** Validates a toast's buttons. Unlike `askAsync`, a toast may have none. */
export function readToastButtons(given: unknown): ParsedButton[] {
  const isNone = given === undefined || given === null || (Array.isArray(given) && given.length === 0);
  return isNone ? [] : readButtons(given, "toastAsync(message, { buttons: ['Undo'] })");
}

/** Maps option names from other toast libraries to our equivalent option. */
const equivalentOptions = new Map([
  ['duration', 'timeout'],
  ['timer', 'timeout'],
  ['autoClose', 'timeout'],
  ['position', 'placement'],
  ['id', 'key'],
  ['type', 'icon'],
  ['variant', 'icon'],
  ['action', 'buttons'],
  ['loading', 'message'],
  ['error', 'failure'],
]);

/** Warns about each option that is not in `names`, and returns the others, except those that are `undefined`. */
export function checkToastOptions<Options extends object>(
  functionName: string,
  options: Options | undefined,
  names: readonly string[],
): Partial<Options> {
  checkOptions(functionName, options, names, (name) => {
    const equivalent = equivalentOptions.get(name);
    return equivalent && names.includes(equivalent) ? `Use "${equivalent}".` : undefined;
  });
  return isObject(options) ? definedIn(pickOptions(options, names)) : {};
}
