// These checks make a wrong argument throw at once. A later failure would not show which call was at fault.

import { describe } from '../shared/errors.js';

/** @internal The error for a value that cannot serve as `role`. */
export function wrongUse(role: string, value: unknown, fix: string): TypeError {
  return new TypeError(`${role} cannot be ${describe(value)}. ${fix}`);
}

/** @internal */
export function checkFunction(role: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongUse(role, value, 'Give a function.');
}

/** @internal */
export function checkOptionalFunction(role: string, value: unknown): void {
  if (value !== undefined && value !== null) checkFunction(role, value);
}

/** @internal */
export function checkClass(role: string, value: unknown): asserts value is new (...args: never[]) => unknown {
  if (typeof value !== 'function' || !value.prototype) throw wrongUse(role, value, 'Give a class.');
}

/** @internal Checks the options that commands and subscriptions share. */
export function checkWorkOptions(options: Partial<Record<'onError' | 'isBlocking' | 'viewModel', unknown>>): void {
  const { onError, isBlocking, viewModel } = options;
  if (onError) checkFunction('onError', onError);
  if (typeof isBlocking !== 'string') return;
  if (isBlocking !== 'viewModel') throw wrongUse('isBlocking', isBlocking, "Give true, false or 'viewModel'.");
  if (!viewModel) throw new TypeError("isBlocking: 'viewModel' needs a view model. Add the option viewModel: this.");
}
