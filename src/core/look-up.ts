import { findById } from '../platform/dom/tree.js';
import { PopupError } from '../shared/errors.js';

/** Finds what an id names. */
export function lookUp(id: string, from?: Node): HTMLElement {
  const found = findById(id, from);
  if (found) return found;
  throw new PopupError(
    'not-found',
    `No element has the id "${id}". Give the id of a popup or <template>. To show text, use alertAsync.`,
  );
}
