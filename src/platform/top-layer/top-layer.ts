import { capture, listen } from '../events/listen.js';
import { activeElement } from '../focus/active-element.js';
import { focus, focusedIn } from '../focus/focus.js';
import { setPopover } from './set-popover.js';

/** How a dialog is shown in the top layer, if at all. */
type Layer = 'modal' | 'popover' | 'none';

/** Keeps focus events from the page's listeners until `signal` aborts. */
function stopFocusEvents(signal: AbortSignal): void {
  const stopEvent = (event: Event) => event.stopImmediatePropagation();
  listen(window, ['focus', 'blur', 'focusin', 'focusout'], stopEvent, signal, capture);
}

/**
 * Chromium 143 focuses the first control of an inert dialog if an ancestor is inert too, as a suspended popup around it
 * is. That is undone here, without events.
 */
function showModalWithoutFocus(dialog: HTMLElement & Partial<HTMLDialogElement>): void {
  // When a dialog closes, the browser returns focus to the element that has it now. Blurring that element leaves the
  // choice to us.
  activeElement()?.blur();
  const suppression = new AbortController();
  stopFocusEvents(suppression.signal);
  try {
    dialog.showModal?.();
    focusedIn(dialog)?.blur();
  } finally {
    suppression.abort();
  }
}

/**
 * Moves the dialog to the top of the top layer, or out of it, and leaves it inert. That keeps the browser from
 * choosing what to focus, which differs by engine for slotted content.
 */
export function setLayer(dialog: HTMLDialogElement, layer: Layer, opener?: HTMLElement): void {
  const native: Partial<HTMLDialogElement> = dialog; // jsdom has the element but not its methods.
  dialog.inert = true;
  if (dialog.open) native.close?.();
  dialog.open = false;
  setPopover(dialog, layer === 'popover', opener);
  if (layer === 'modal' && dialog.isConnected) {
    if (focusedIn(dialog)) native.showModal?.();
    else showModalWithoutFocus(dialog);
    dialog.open = true;
  }
}

/**
 * Moves the dialog to the top of the top layer, and makes it interactive. If focus was inside, it stays on the same
 * element and the page receives no focus events.
 */
export function raise(dialog: HTMLDialogElement, layer: Layer, opener?: HTMLElement): void {
  const focused = focusedIn(dialog);
  const suppression = new AbortController();
  if (focused) stopFocusEvents(suppression.signal);
  setLayer(dialog, layer, opener);
  dialog.inert = false;
  if (focused) focus(focused);
  suppression.abort();
}
