import { capture, listen } from '../events/listen.js';
import { activeElement, focus, focusedIn } from '../focus/focus.js';
import { setPopover } from './set-popover.js';

/** How a dialog is shown in the top layer, if at all. */
type Layer = 'modal' | 'popover' | 'none';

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
    // When a dialog closes, the browser returns focus to the element that has it now. Blurring that element leaves the
    // choice to us.
    if (!focusedIn(dialog)) activeElement()?.blur();
    native.showModal?.();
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
  const stopEvent = (event: Event) => event.stopImmediatePropagation();
  if (focused) listen(window, ['focus', 'blur', 'focusin', 'focusout'], stopEvent, suppression.signal, capture);
  setLayer(dialog, layer, opener);
  dialog.inert = false;
  if (focused) focus(focused);
  suppression.abort();
}
