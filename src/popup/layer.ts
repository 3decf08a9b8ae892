import { focus } from '../host/focus.js';
import { capture, listen } from '../lifetime.js';
import { setPopover } from '../set-popover.js';
import { focusedIn } from './panel-focus.js';

/** How a panel stands in the top layer. */
type Layer = 'modal' | 'popover' | 'none';

/**
 * Moves the panel to the top of the top layer, or out of it, and leaves it inert. That keeps the browser from
 * choosing what to focus, which differs by engine for slotted content.
 */
export function setLayer(panel: HTMLDialogElement, layer: Layer): void {
  const native: Partial<HTMLDialogElement> = panel; // jsdom has the element but not its methods.
  panel.inert = true;
  if (panel.open) native.close?.();
  panel.open = false;
  setPopover(panel, layer === 'popover');
  if (layer === 'modal' && panel.isConnected) {
    native.showModal?.();
    panel.open = true;
  }
}

/** Puts the panel on top, ready for use. If focus was in it, it stays where it was and the page hears nothing. */
export function raise(panel: HTMLDialogElement, layer: Layer): void {
  const focused = focusedIn(panel);
  const quiet = new AbortController();
  const hush = (event: Event) => event.stopImmediatePropagation();
  if (focused) listen(window, ['focus', 'blur', 'focusin', 'focusout'], hush, quiet.signal, capture);
  setLayer(panel, layer);
  panel.inert = false;
  if (focused) focus(focused);
  quiet.abort();
}
