// This file needs no DOM, so the fake services can use it to reject the same input as the real ones.

import { describe, PopupError, warn } from '../shared/errors.js';
import type { PopupPlacement } from '../shared/options.js';
import { booleanReader, durationReader, placementReader, readWith } from '../shared/settings/readers.js';
import { checkIcon } from '../ui/check-icon.js';
import { checkClasses } from '../ui/classes.js';
import type { ParsedButton } from '../ui/read-buttons.js';
import type { ToastMessage, ToastOptions } from './options.js';
import { readToastButtons } from './read-options.js';

/** What a toast is asked to show. */
export interface ToastRequest extends Omit<ToastOptions, 'signal' | 'controller'> {
  message?: ToastMessage;
  /** Set while a task is running. `fraction` is its progress, if it has reported any. */
  progress?: { fraction: number | undefined };
}

/** The part of a validated request that does not depend on drawing it. */
export interface ToastSettings {
  readonly request: ToastRequest;
  readonly buttons: ParsedButton[];
  readonly timeout: number;
  readonly hasCloseButton: boolean;
  readonly hasCountdown: boolean;
  readonly placement: PopupPlacement;
}

const plainTimeout = 5000;
const timeoutWithButtons = 10_000;

function readPlacement(given: unknown): PopupPlacement {
  const placement = readWith(placementReader, 'placement', given);
  if (placement && /^(top|bottom)/.test(placement)) return placement;
  if (placement) warn(`A toast cannot stand at ${describe(given)}. Give top, bottom or a corner such as top-end.`);
  return 'bottom-end';
}

/** Checks the values in a request. Those that are unchanged since `before` are not checked again. */
export function readToastSettings(request: ToastRequest, before?: ToastSettings): ToastSettings {
  const isNew = (name: keyof ToastRequest) => request[name] !== before?.request[name];
  if (typeof request.title === 'function') {
    throw new PopupError('bad-source', "A toast's title cannot be a function. Give text, a node or a Lit template.");
  }
  checkIcon(request.icon, 'throw');
  if (isNew('classes')) checkClasses(request.classes);
  const dropBadIcon = (button: ParsedButton) =>
    checkIcon(button.icon, 'warn') ? button : { ...button, icon: undefined };
  const buttons = before && !isNew('buttons') ? before.buttons : readToastButtons(request.buttons).map(dropBadIcon);
  const timeout =
    readWith(durationReader, 'timeout', request.timeout) ?? (buttons.length ? timeoutWithButtons : plainTimeout);
  return {
    request,
    buttons,
    timeout,
    hasCloseButton: readWith(booleanReader, 'closeButton', request.closeButton ?? (timeout === 0 && !request.progress)),
    hasCountdown: readWith(booleanReader, 'countdown', request.countdown),
    placement: before && !isNew('placement') ? before.placement : readPlacement(request.placement),
  };
}
