import { rootElement } from '../document.js';
import { setPopover } from '../top-layer/set-popover.js';
import { matches } from './nodes.js';
import { ancestors } from './tree.js';
import { unmasked } from './unmasked.js';

/** Elements that draw all of their children, unlike a closed `<details>` or a `<canvas>`. */
const plainContainers = 'body,div,span,main,section,article,aside,header,footer,nav,form,li,td,p';

let hasNoStyleWithoutSlot: boolean | undefined;

/** Whether an element that no slot shows has no computed style, as specified. In WebKit and older Chromium it has one. */
function detectsMissingSlots(root: ShadowRoot): boolean {
  if (hasNoStyleWithoutSlot !== undefined) return hasNoStyleWithoutSlot;
  const host = Object.assign(document.createElement('span'), { hidden: true });
  const unassigned = host.appendChild(document.createElement('i'));
  host.attachShadow({ mode: 'open' });
  root.append(host);
  hasNoStyleWithoutSlot = getComputedStyle(unassigned).display === '';
  host.remove();
  return hasNoStyleWithoutSlot;
}

/**
 * Recognises the usual case of a rendered element by reading styles alone. That costs nothing if they are up to date.
 */
function isPlainlyRendered(element: Element): boolean {
  if (!element.isConnected || !element.shadowRoot || !detectsMissingSlots(element.shadowRoot)) return false;
  for (const ancestor of ancestors(element)) {
    const style = getComputedStyle(ancestor);
    // An element that no slot shows has no computed style, so its `display` is empty.
    if (style.display === 'contents') continue;
    const hidesContent = style.getPropertyValue('content-visibility') === 'hidden';
    return ancestor !== element && matches(ancestor, plainContainers) && !hidesContent && hasBox(ancestor);
  }
  return false;
}

/** Whether something put in this element's shadow root would be drawn. It needs no box of its own. */
export function isRendered(element: Element): boolean {
  if (isPlainlyRendered(element)) return true;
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
  const real = unmasked(element);
  if (typeof real.checkVisibility === 'function') return real.checkVisibility();
  // Safari before 17.4 has no checkVisibility, and jsdom has no boxes at all.
  return real.getClientRects().length >= rootElement().getClientRects().length;
}

/** Whether an element has a box, and is not hidden by `visibility`. */
export function isVisible(element: Element): boolean {
  return unmasked(element).getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}
