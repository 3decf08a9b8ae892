// How a `PopupController` and the popup or toast that it controls find each other. This needs no DOM, so the fakes use
// it too. A controller may come from another copy or version of the package, so the names here must not change.

import { isObject } from '../platform/is-object.js';
import { describe, PopupError } from './errors.js';

/** What a call's `controller` option takes: a `PopupController`. */
export interface PopupHandle<T = unknown> {
  dismiss(result?: T): void;
}

/** @internal What a controller can do with a popup, a toast or a task. */
export interface Controlled {
  /** The popup element, if there is one, until it has closed. */
  readonly element: HTMLElement | undefined;
  dismiss(result: unknown): void;
  update(changes: object): void;
}

/** @internal The key of the method that connects a controller. */
export const takeControl = Symbol.for('awaitable-popup/control');

/** @internal */
export interface Controlling {
  /** Throws if the controller is in use. Returns a function that replays the calls made before it was connected. */
  [takeControl](target: Controlled, untilDismissed: AbortSignal): () => void;
}

function isControlling(value: unknown): value is Controlling {
  return isObject(value) && takeControl in value;
}

/**
 * @internal Connects a call's `controller` option, if it was given, to `target`. Call the returned function once the
 * target is ready, to replay any `update()` or `dismiss()` that the controller received beforehand.
 */
export function attachController(controller: unknown, target: Controlled, untilDismissed: AbortSignal): () => void {
  if (controller === undefined || controller === null) return () => undefined;
  if (isControlling(controller)) return controller[takeControl](target, untilDismissed);
  throw new PopupError('bad-source', `The controller cannot be ${describe(controller)}. Give a new PopupController().`);
}

/** @internal The same target, with its own way to dismiss or to update. */
export function overrideControls(target: Controlled, overrides: Partial<Omit<Controlled, 'element'>>): Controlled {
  return {
    get element() {
      return target.element;
    },
    dismiss: (result) => target.dismiss(result),
    update: (changes) => target.update(changes),
    ...overrides,
  };
}
