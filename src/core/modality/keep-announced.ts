import { matches } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';

/**
 * Keeps the panel exposed to screen readers. Another library's dialog sets `aria-hidden` on the rest of the page, which
 * would also hide a popup that opens above it.
 */
export function keepAnnounced(panel: HTMLElement, signal: AbortSignal): void {
  for (const element of ancestors(panel).filter((each) => matches(each, '[aria-hidden=true]'))) {
    unmasked(element).setAttribute('aria-hidden', 'false');
    onAbort(signal, () => {
      // If that dialog has closed meanwhile, its library has changed the attribute, and that value must stay.
      if (matches(element, '[aria-hidden=false]')) unmasked(element).setAttribute('aria-hidden', 'true');
    });
  }
}
