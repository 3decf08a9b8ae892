import { focus, focusFirst } from '../host/focus.js';
import { capture, listen } from '../lifetime.js';
import { setPopover } from '../set-popover.js';
import { activeElement, contains, find } from '../tree.js';

/** How a panel stands in the top layer. */
export type Layer = 'modal' | 'popover' | 'none';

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

/** Focuses what asks for it with `autofocus`, else the first tab stop, else the panel. Says whether focus went in. */
export function focusContent(panel: HTMLElement): boolean {
  const wanted = find(panel, (element) => element.hasAttribute('autofocus') && (focus(element) || focusFirst(element)));
  (wanted as Partial<Element> | undefined)?.scrollIntoView?.({ block: 'nearest' });
  return !!wanted || focusFirst(panel) || focus(panel);
}

/** The focused element, if it is in the panel. */
export function focusedIn(panel: HTMLElement): HTMLElement | undefined {
  // From the popup's own tree if focus is there, since the document cannot see into a closed shadow root.
  const root = (panel.getRootNode() as ShadowRoot).host.getRootNode() as ShadowRoot;
  const active = activeElement(root) ?? activeElement();
  return active && contains(panel, active) ? active : undefined;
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

/** Makes a box a tab stop while it scrolls. Safari lets no keyboard into it otherwise. */
export function offerScrolling(box: HTMLElement): void {
  if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
  else box.removeAttribute('tabindex');
}
