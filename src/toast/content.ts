import type { PopupPlacement } from '../shared/options.js';
import { parsePlacement } from '../shared/settings/placement.js';
import { textOf } from '../shared/text.js';
import { iconOf } from '../ui/icons.js';
import type { ParsedButton } from '../ui/read-buttons.js';
import { richContentOf } from '../ui/rich-content.js';
import { readToastSettings, type ToastRequest, type ToastSettings } from './read-settings.js';

/** A physical place on the screen. */
export type ToastPlace = `${'top' | 'bottom'}-${'left' | 'center' | 'right'}`;

/** A validated request. Text is a string, and anything else but a content function is for Lit to render. */
export interface ToastContent extends ToastSettings {
  readonly title: string | object;
  readonly message: string | object;
  readonly icon: unknown;
}

/** Up to this width, in px, toasts are as wide as the screen, so the corners of an edge are one place. */
export const phoneWidth = 600;

/**
 * Validates a request, or throws. Unchanged values are reused from `before`, because a node that is already in the
 * toast would be rejected for having a parent.
 */
export function readToast(request: ToastRequest, before?: ToastContent): ToastContent {
  const isNew = (name: keyof ToastRequest) => request[name] !== before?.request[name];
  const textOrRich = (name: 'title' | 'message') =>
    before && !isNew(name) ? before[name] : (richContentOf(request[name]) ?? textOf(request[name]));
  const settings = readToastSettings(request, before);
  const drawIcon = (button: ParsedButton) => ({ ...button, icon: iconOf(button.icon, 'warn') });
  return {
    ...settings,
    title: textOrRich('title'),
    message: typeof request.message === 'function' ? request.message : textOrRich('message'),
    icon: before && !isNew('icon') ? before.icon : iconOf(request.icon, 'throw'),
    buttons: settings.buttons === before?.buttons ? before.buttons : settings.buttons.map(drawIcon),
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
