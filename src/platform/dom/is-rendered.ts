import { rootElement } from '../document.js';
import { setPopover } from '../top-layer/set-popover.js';
import { unmasked } from './unmasked.js';

/** Whether something put in this element's shadow root would be drawn. It needs no box of its own. */
export function isRendered(element: Element): boolean {
  const probe = document.createElement('i');
  element.shadowRoot?.append(probe);
  // The probe goes in the top layer. Adding a box to the page's normal flow, however briefly, makes the browser walk
  // the whole page before the next paint.
  probe.popover = 'manual';
  if (!setPopover(probe, true)) probe.popover = null;
  const isDrawn = hasBox(probe);
  probe.remove();
  return element.isConnected && isDrawn;
}

function hasBox(element: Element): boolean {
  if (typeof element.checkVisibility === 'function') return element.checkVisibility();
  // Safari before 17.4 has no checkVisibility, and jsdom has no boxes at all.
  return element.getClientRects().length >= rootElement().getClientRects().length;
}

/** Whether an element has a box, and is not hidden by `visibility`. */
export function isVisible(element: Element): boolean {
  return unmasked(element).getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}
