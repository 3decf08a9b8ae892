import { isObject } from '../platform/is-object.js';
import { describe, PopupError, warn } from './errors.js';
import { nearestName } from './nearest-name.js';
import { settingNames } from './settings/settings.js';

/** The options that choose how a showing begins, which a controller cannot change afterwards. */
const startingOptionNames = ['signal', 'whenBusy', 'modeless', 'menu', 'controller'];

/** The options that every showing takes. */
export function showingOptionNames(): string[] {
  return [...settingNames.filter((name) => name !== 'open'), 'signal', 'controller', 'className', 'beforeDismiss'];
}

/** Those of `options` that have one of these names. */
export function pickOptions<Options extends object>(options: Options, names: readonly string[]): Partial<Options> {
  const picked: Partial<Options> = {};
  for (const name in options) if (names.includes(name)) picked[name] = options[name];
  return picked;
}

/**
 * Warns about each option that is not in `names`, and suggests the closest name. `caller` is the subject of the
 * warning. `adviceFor` can return better advice for a particular name.
 */
export function checkOptions(
  caller: string,
  options: unknown,
  names: readonly string[],
  adviceFor?: (name: string) => string | undefined,
): void {
  if (options === undefined || options === null) return;
  if (typeof options === 'function' || !isObject(options) || Array.isArray(options)) {
    warn(`${caller} ignores ${describe(options)} as its options. Give an object, with any of ${names.join(', ')}.`);
    return;
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || names.includes(name)) continue;
    const nearest = nearestName(name, names);
    const guess = nearest ? `Did you mean "${nearest}"?` : `It takes ${names.join(', ')}.`;
    warn(`${caller} ignores the option "${name}". ${adviceFor?.(name) ?? guess}`);
  }
}

/**
 * Warns about the options that an update cannot change, and returns the rest. `names` are the options that the call
 * accepts.
 */
export function checkUpdate<Changes extends object>(changes: Changes, names: readonly string[]): Partial<Changes> {
  const changeable = names.filter((name) => !startingOptionNames.includes(name));
  const adviceFor = (name: string) => (names.includes(name) ? 'Give it to the call that shows the popup.' : undefined);
  checkOptions('controller.update', changes, changeable, adviceFor);
  return pickOptions(changes, changeable);
}

/** Those of `options` that are not `undefined`, so that spreading them does not overwrite a default. */
export function definedIn<Options extends object>(options: Options): Partial<Options> {
  const names = Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [name]));
  return pickOptions(options, names);
}

/** Throws if a call has a `signal` that is not an `AbortSignal`. */
export function checkIsSignal(signal: AbortSignal | undefined): void {
  if (signal && typeof signal.addEventListener !== 'function') {
    throw new PopupError('bad-source', 'The signal option is no AbortSignal. Give controller.signal.');
  }
}

/** Throws unless a call's `signal`, if it has one, is a signal that has not aborted. */
export function checkSignal(signal: AbortSignal | undefined): void {
  checkIsSignal(signal);
  if (signal?.aborted) throw signal.reason;
}
