import { whenParsed } from '../platform/document.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { navigationTiming } from '../platform/globals.js';
import { pageWide } from '../shared/page-wide.js';

/**
 * The `<popup-toast>` elements that the user has seen before, because Back or Forward loaded their page from the HTTP
 * cache. The first call finds them, so code that defines the tag late must call this as the page loads.
 */
export function findCachedToasts(): WeakSet<Element> {
  return pageWide('cachedToasts', () => {
    const toasts = new WeakSet<Element>();
    whenParsed(() => {
      const timing = navigationTiming();
      if (timing?.type !== 'back_forward' || timing.transferSize) return;
      for (const toast of unmasked(document).querySelectorAll('popup-toast')) toasts.add(toast);
    });
    return toasts;
  });
}
