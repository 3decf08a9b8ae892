// This file needs no DOM, so the fake services handle a call as the real ones do.

import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import { attachController } from '../shared/attach-controller.js';
import { checkSignal, pickOptions } from '../shared/check-options.js';
import type { Dismissible } from '../shared/dismissible.js';
import { describe, PopupError } from '../shared/errors.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { textOf } from '../shared/text.js';
import type { ToastOptions } from './options.js';
import { checkToastOptions, sharedToastOptionNames, toastOptionNames } from './read-options.js';
import type { ToastRequest } from './read-settings.js';

/** A real or a fake toast. */
type RaisedToast = Dismissible & { update(changes: ToastRequest): void };

/** Checks the argument of `controller.update()`, and returns the changes that apply to a toast. */
export function checkToastUpdate(changes: object, more: string[] = []): ToastRequest {
  const names = [...sharedToastOptionNames, 'message', ...more];
  checkToastOptions('controller.update', changes, names);
  return pickOptions(changes, names);
}

/** Checks a call to `toastAsync`, has `raise` show it, and connects the call's signal and controller to the toast. */
export async function requestToast(
  message: ToastRequest['message'],
  given: ToastOptions | undefined,
  raise: (request: ToastRequest) => RaisedToast,
): Promise<PopupOutcome> {
  const { signal, controller, ...options } = checkToastOptions('toastAsync', given, toastOptionNames);
  checkSignal(signal);
  if (!textOf(message) && !options.title) {
    throw new PopupError('bad-source', `A toast cannot show ${describe(message)}. Give it a message.`);
  }
  return raiseWith({ signal, controller }, () => raise({ ...options, message }));
}

/** Calls `raise`, and connects a `signal` and a `controller` to the toast that it returns. */
export function raiseWith({ signal, controller }: ToastOptions, raise: () => RaisedToast): Promise<PopupOutcome> {
  const call = new AbortController();
  const target = {
    element: undefined,
    dismiss: (result: unknown) => toast.end('dismiss', result),
    update: (changes: object) => toast.update(checkToastUpdate(changes)),
  };
  // Before the toast is raised, since a controller that is in use refuses.
  const replayEarlyCalls = attachController(controller, target, call.signal);
  let toast: RaisedToast;
  try {
    toast = raise();
  } catch (error) {
    call.abort();
    throw error;
  }
  if (controller) onAbort(toast.untilDismissed, () => call.abort());
  listen(signal, 'abort', () => toast.abort(signal?.reason), toast.untilDismissed);
  replayEarlyCalls();
  return toast.promise;
}
