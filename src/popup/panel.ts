import { focus, focusFirst } from '../host/focus.js';
import { setPopover } from '../host/layer.js';
import { capture, listen } from '../lifetime.js';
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

/** Makes the panel modal. If focus was in it, focus stays where it was and the page hears nothing of it. */
export function makeModal(panel: HTMLDialogElement): void {
  const focused = focusedIn(panel);
  const quiet = new AbortController();
  const hush = (event: Event) => event.stopImmediatePropagation();
  if (focused) listen(window, ['focus', 'blur', 'focusin', 'focusout'], hush, quiet.signal, capture);
  setLayer(panel, 'modal');
  panel.inert = false;
  if (focused) focus(focused);
  quiet.abort();
}
