import { isObject } from '../platform/is-object.js';
import { checkOptions, definedIn, pickOptions } from '../shared/check-options.js';
import { readButtons, type ReadButton } from '../ui/read-buttons.js';

// Needs no DOM, so a fake service refuses what the real one does.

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

/** Reads a toast's buttons. It need have none. */
export function readToastButtons(given: unknown): ReadButton[] {
  const isNone = given === undefined || given === null || (Array.isArray(given) && given.length === 0);
  return isNone ? [] : readButtons(given, "toastAsync(message, { buttons: ['Undo'] })");
}

/** Our option for each name that people bring from other libraries. */
const counterparts = new Map([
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

/** Warns of each option that `taker` has no use for, and gives the rest, less those that are `undefined`. */
export function checkToastOptions<Options extends object>(
  taker: string,
  options: Options | undefined,
  names: readonly string[],
): Partial<Options> {
  checkOptions(taker, options, names, (name) => {
    const counterpart = counterparts.get(name);
    return counterpart && names.includes(counterpart) ? `Use "${counterpart}".` : undefined;
  });
  return isObject(options) ? definedIn(pickOptions(options, names)) : {};
}
