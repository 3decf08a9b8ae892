import { capture, listen } from '../events/listen.js';
import { activeElement, focus, focusedIn } from '../focus/focus.js';
import { setPopover } from './set-popover.js';

/** How a dialog stands in the top layer. */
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
    // A dialog gives focus back to whatever had it at this moment. Whether and where it goes back is for us to say.
    if (!focusedIn(dialog)) activeElement()?.blur();
    native.showModal?.();
    dialog.open = true;
  }
}

/** Puts the dialog on top, ready for use. If focus was in it, it stays where it was and the page hears nothing. */
export function raise(dialog: HTMLDialogElement, layer: Layer, opener?: HTMLElement): void {
  const focused = focusedIn(dialog);
  const quiet = new AbortController();
  const hush = (event: Event) => event.stopImmediatePropagation();
  if (focused) listen(window, ['focus', 'blur', 'focusin', 'focusout'], hush, quiet.signal, capture);
  setLayer(dialog, layer, opener);
  dialog.inert = false;
  if (focused) focus(focused);
  quiet.abort();
}
