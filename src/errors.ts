import { isObject } from './is-object.js';

/** What kind of misuse a {@link PopupError} reports. */
export type PopupErrorCode = 'not-found' | 'bad-source' | 'hidden' | 'busy' | 'limit' | 'no-dom';

/** A request that cannot be met. The message names the value at fault and how to mend it. */
export class PopupError extends Error {
  override name = 'PopupError';
  /** The kind of misuse, for programs to tell apart. */
  declare readonly code: PopupErrorCode;

  constructor(code: PopupErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** The error for a node that has a place in the page already. */
export function standsElsewhere(node: Node, mend: string): PopupError {
  return new PopupError('bad-source', `${describe(node)} stands elsewhere and is never moved. ${mend}`);
}

/** Hands an error that nobody awaits to the page's `error` event and the console. */
export function report(error: unknown): void {
  // jsdom and Node have no reportError.
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}

/** Runs a user's callback. If it throws, the error is reported and the result is `false`. */
export function attempt(callback: () => unknown): unknown {
  try {
    return callback();
  } catch (error) {
    report(error);
    return false;
  }
}

/** Tells the developer about a value that was set aside. */
export function warn(message: string): void {
  console.warn(`awaitable-popup: ${message}`);
}

/** Names any value for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (!isObject(value)) return String(value);
  const { localName, id } = value as Partial<Element>;
  if (localName) return `<${localName}${id ? ` id="${id}"` : ''}>`;
  try {
    return JSON.stringify(value).slice(0, 80);
  } catch {
    return typeof value; // A function, or an object with a cycle.
  }
}
