import { findById } from '../platform/dom/tree.js';
import { PopupError } from '../shared/errors.js';

/** Returns the element with this id, or throws a `not-found` error. */
export function lookUp(id: string, from?: Node): HTMLElement {
  const found = findById(id, from);
  if (found) return found;
  throw new PopupError(
    'not-found',
    `No element has the id "${id}". Give the id of a popup or <template>. To show text, use alertAsync.`,
  );
}
