import { matches } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';

/** Another library's dialog hides the rest of the page from screen readers, and with it a popup that opens above. */
export function keepAnnounced(panel: HTMLElement, signal: AbortSignal): void {
  for (const element of ancestors(panel).filter((each) => matches(each, '[aria-hidden=true]'))) {
    unmasked(element).setAttribute('aria-hidden', 'false');
    onAbort(signal, () => {
      // If that dialog has closed meanwhile, its library has had the last word.
      if (matches(element, '[aria-hidden=false]')) unmasked(element).setAttribute('aria-hidden', 'true');
    });
  }
}
