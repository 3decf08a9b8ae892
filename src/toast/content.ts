import { describe, PopupError, warn } from '../shared/errors.js';
import type { PopupMessage, PopupPlacement } from '../shared/options.js';
import { parsePlacement } from '../shared/settings/placement.js';
import { booleanReader, durationReader, placementReader, readWith } from '../shared/settings/readers.js';
import { textOf } from '../shared/text.js';
import { checkClasses } from '../ui/classes.js';
import { iconOf } from '../ui/icons.js';
import type { ParsedButton } from '../ui/read-buttons.js';
import { richContentOf } from '../ui/rich-content.js';
import type { ToastOptions } from './options.js';
import { readToastButtons } from './read-options.js';

/** What a toast is asked to show. */
export interface ToastRequest extends Omit<ToastOptions, 'signal' | 'controller'> {
  message?: PopupMessage;
  /** Set while a task is running. `fraction` is its progress, if it has reported any. */
  progress?: { fraction: number | undefined };
}

/** A physical place on the screen. */
export type ToastPlace = `${'top' | 'bottom'}-${'left' | 'center' | 'right'}`;

/** A validated request. Text is a string, and anything else is for Lit to render. */
export interface ToastContent {
  readonly request: ToastRequest;
  readonly title: string | object;
  readonly message: string | object;
  readonly icon: unknown;
  readonly buttons: ParsedButton[];
  readonly timeout: number;
  readonly hasCloseButton: boolean;
  readonly hasCountdown: boolean;
  readonly placement: PopupPlacement;
}

const plainTimeout = 5000;
const timeoutWithButtons = 10_000;
/** Up to this width, in px, toasts are as wide as the screen, so the corners of an edge are one place. */
export const phoneWidth = 600;

function readPlacement(given: unknown): PopupPlacement {
  const placement = readWith(placementReader, 'placement', given);
  if (placement && /^(top|bottom)/.test(placement)) return placement;
  if (placement) warn(`A toast cannot stand at ${describe(given)}. Give top, bottom or a corner such as top-end.`);
  return 'bottom-end';
}

/**
 * Validates a request, or throws. Unchanged values are reused from `before`, because a node that is already in the
 * toast would be rejected for having a parent.
 */
export function readToast(request: ToastRequest, before?: ToastContent): ToastContent {
  const isNew = (name: keyof ToastRequest) => request[name] !== before?.request[name];
  const textOrRich = (name: 'title' | 'message') =>
    before && !isNew(name) ? before[name] : (richContentOf(request[name]) ?? textOf(request[name]));
  if (typeof request.title === 'function') {
    throw new PopupError('bad-source', "A toast's title cannot be a function. Give text, a node or a Lit template.");
  }
  if (isNew('classes')) checkClasses(request.classes);
  const buttons =
    before && !isNew('buttons')
      ? before.buttons
      : readToastButtons(request.buttons).map((button) => ({ ...button, icon: iconOf(button.icon, 'warn') }));
  const timeout =
    readWith(durationReader, 'timeout', request.timeout) ?? (buttons.length ? timeoutWithButtons : plainTimeout);
  return {
    request,
    title: textOrRich('title'),
    message: textOrRich('message'),
    icon: before && !isNew('icon') ? before.icon : iconOf(request.icon, 'throw'),
    buttons,
    timeout,
    hasCloseButton: readWith(booleanReader, 'closeButton', request.closeButton ?? (timeout === 0 && !request.progress)),
    hasCountdown: readWith(booleanReader, 'countdown', request.countdown),
    placement: before && !isNew('placement') ? before.placement : readPlacement(request.placement),
  };
}

/** Resolves a logical placement to a physical position, given the text direction and the screen's width. */
export function placeOf(
  placement: PopupPlacement,
  { isMirrored, isPhone }: { isMirrored: boolean; isPhone: boolean },
): ToastPlace {
  const { side, alignment } = parsePlacement(placement, isMirrored);
  const edge = side === 'top' ? 'top' : 'bottom';
  if (!alignment || isPhone) return `${edge}-center`;
  const isLeft = alignment === (isMirrored ? 'end' : 'start');
  return `${edge}-${isLeft ? 'left' : 'right'}`;
}
