// How a `PopupController` and whatever it controls find each other. It needs no DOM, so fakes can be controlled too.

import { isObject } from '../platform/is-object.js';
import { describe, PopupError } from './errors.js';

/** What a call's `controller` option takes: a `PopupController`. */
export interface PopupHandle<T = unknown> {
  dismiss(result?: T): void;
}

/** @internal A showing, as its controller sees it. */
export interface Controlled {
  /** The popup, until it has closed. */
  readonly element: HTMLElement | undefined;
  dismiss(result: unknown): void;
  update(changes: object): void;
}

/** @internal Shared by every copy of the package, since a controller may come from another. */
export const takeControl = Symbol.for('awaitable-popup/control');

/** @internal */
export interface Controlling {
  /** Throws if it has a showing already. Gives a function that passes on the calls made before it had any. */
  [takeControl](target: Controlled, pending: AbortSignal): () => void;
}

function isControlling(value: unknown): value is Controlling {
  return isObject(value) && takeControl in value;
}

/**
 * @internal Lets a call's `controller`, if it has one, reach `target` until `pending` aborts. Call the result once the
 * target is ready for what the controller was told beforehand.
 */
export function attachController(controller: unknown, target: Controlled, pending: AbortSignal): () => void {
  if (controller === undefined || controller === null) return () => undefined;
  if (isControlling(controller)) return controller[takeControl](target, pending);
  throw new PopupError('bad-source', `The controller cannot be ${describe(controller)}. Give a new PopupController().`);
}

/** @internal The options that chose how a showing began, which an update cannot change. */
export const startingOptionNames = ['signal', 'whenBusy', 'modeless', 'controller'];
