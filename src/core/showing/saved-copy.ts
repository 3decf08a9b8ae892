// htmx and Turbo save a copy of the page, and bring it back later. A popup in that copy has no showing behind it.

import { clearCopiedAttributes } from '../../platform/dom/added-attributes.js';

/** Marks a popup that is inserted in the page for one showing only. */
export const temporaryMark = 'data-popup-temporary';

/** Removes what a showing had added to a popup and its page from a restored copy of them. */
export function clearSavedCopy(popup: Element): void {
  for (const name of ['state', 'placed', 'open', 'busy']) popup.removeAttribute(name);
  // The rest of the copy has been inserted by the next microtask.
  queueMicrotask(() => {
    if (popup.hasAttribute(temporaryMark)) popup.remove();
    clearCopiedAttributes();
  });
}
