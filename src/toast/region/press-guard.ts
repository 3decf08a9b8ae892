import { isElement, matches } from '../../platform/dom/nodes.js';
import { capture, listen } from '../../platform/events/listen.js';
import { swallow } from '../../platform/events/swallow.js';
import { userInput } from '../../shared/user-input.js';

/** The toast that an event happened in. */
export function toastOf(event: Event): HTMLElement | undefined {
  return event
    .composedPath()
    .filter(isElement)
    .find((element) => matches(element, '.popup-toast'));
}

/**
 * Keeps a double-click on the toast that it began on, or off the toasts if it began elsewhere. Returns a function to
 * call when a toast leaves or is replaced.
 *
 * Toasts come and go at any time, so input is only discarded if it began on that toast. Otherwise a toast would stop a
 * held key, or quick clicks on the button that raises it.
 */
export function guardPresses(signal: AbortSignal): (toast: HTMLElement) => void {
  let firstPressed: HTMLElement | undefined;
  const onPress = (event: MouseEvent) => {
    if (event.detail === 1) firstPressed = toastOf(event);
    else if (event.detail > 1 && toastOf(event) !== firstPressed) swallow(event);
  };
  const onKeyDown = () => {
    firstPressed = undefined;
  };
  listen(window, ['mousedown', 'click', 'dblclick'], onPress, signal, capture);
  listen(window, 'keydown', onKeyDown, signal, capture);
  return (toast) => {
    if (toast === firstPressed) userInput.discardUnfinishedInput();
  };
}
