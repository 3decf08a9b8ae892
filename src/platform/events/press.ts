import { currentEventType } from '../globals.js';
import { delay } from '../lifetime.js';
import { capture, listen } from './listen.js';
import { swallow } from './swallow.js';

/** Calls `action` once the press that is being dispatched is over, with its click if it has one. */
export function afterPress(action: () => void, signal: AbortSignal): void {
  const soon = () => delay(0, action, signal);
  listen(window, ['click', 'auxclick', 'pointercancel'], soon, signal, capture);
  listen(window, ['pointerdown', 'keydown'], action, signal, capture);
  // A click from the keyboard has no pointer events, so the press ends with this click.
  if (currentEventType() === 'click') soon();
}

/** Swallows this event, and the rest of the press that it is a part of. */
export function swallowPress(event: Event): void {
  const press = new AbortController();
  const rest = ['mousedown', 'pointerup', 'mouseup', 'touchend', 'click', 'auxclick', 'contextmenu'];
  swallow(event);
  afterPress(() => press.abort(), press.signal);
  listen(window, rest, swallow, press.signal, { capture: true, passive: false });
}

/** Whether a key event is for Tab, with or without Shift. WebKit on Linux gives Shift+Tab the key `Unidentified`. */
export function isTabKey({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}
