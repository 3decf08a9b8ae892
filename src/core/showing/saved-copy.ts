// htmx and Turbo save a copy of the page, and bring it back later. A popup in that copy has no showing behind it.

import { clearCopiedAttributes } from '../../platform/dom/added-attributes.js';

/** On a popup that stands in the host for one showing only. */
export const temporaryMark = 'data-popup-temporary';

/** Takes what a showing had put on a popup and its page off the copy of them. */
export function clearSavedCopy(popup: Element): void {
  for (const name of ['state', 'placed', 'open', 'busy']) popup.removeAttribute(name);
  // By then the rest of the copy is there too.
  queueMicrotask(() => {
    if (popup.hasAttribute(temporaryMark)) popup.remove();
    clearCopiedAttributes();
  });
}
