import { isElement } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { isObject } from '../platform/is-object.js';

/** What kind of misuse a {@link PopupError} reports. */
export type PopupErrorCode = 'not-found' | 'bad-source' | 'hidden' | 'busy' | 'limit' | 'no-dom' | 'not-loaded';

/** A request that cannot be met. The message names the value at fault and how to fix it. */
export class PopupError extends Error {
  override name = 'PopupError';
  /** The kind of misuse, for programs to tell apart. */
  declare readonly code: PopupErrorCode;

  constructor(code: PopupErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** The error for a node that already has a parent. */
export function alreadyHasParent(node: Node, fix: string): PopupError {
  return new PopupError('bad-source', `${describe(node)} stands elsewhere and is never moved. ${fix}`);
}

/** The error for a call on a server. */
export function noDocument(): PopupError {
  return new PopupError(
    'no-dom',
    'There is no document to show a popup in. Call this in the browser, not on a server.',
  );
}

/** Tells the developer about a value that was ignored. */
export function warn(message: string): void {
  console.warn(`awaitable-popup: ${message}`);
}

/** How much of an object a message quotes, in characters. */
const maxQuoteLength = 80;

/** Names any value for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (!isObject(value)) return String(value);
  if (isElement(value)) {
    const { localName, id } = unmasked(value);
    return id ? `<${localName} id="${id}">` : `<${localName}>`;
  }
  try {
    return JSON.stringify(value).slice(0, maxQuoteLength);
  } catch {
    return typeof value; // A function, or an object with a cycle.
  }
}
