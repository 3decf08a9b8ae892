// `data-popup-clear`. One popup that serves many rows would otherwise show the last row's form while the next one loads.

import { hasDocument } from '../platform/document.js';
import { isElement, matches } from '../platform/dom/nodes.js';
import { findById } from '../platform/dom/tree.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { capture, listen } from '../platform/events/listen.js';
import { warn } from '../shared/errors.js';
import { pageWide } from '../shared/page-wide.js';

function onClick(event: Event): void {
  // A control around a popup is not pressed by clicks in the popup.
  const control = event.composedPath().find((node) => matches(node, '[data-popup-clear],dialog'));
  if (!isElement(control) || matches(control, 'dialog,:disabled,[aria-disabled=true]')) return;
  const read = (name: string) => unmasked(control).getAttribute(name)?.trim() ?? '';
  const id = read('data-popup-clear') || read('data-popup-show');
  const target = findById(id, control);
  if (target) unmasked(target).replaceChildren();
  else warn(`data-popup-clear finds no element with the id "${id}". Give the id of what the reply goes into.`);
}

/** Makes `data-popup-clear` work anywhere in the page. Call it after whatever may hold a click back. */
export function watchClearAttribute(): void {
  if (!hasDocument()) return;
  pageWide('clearAttribute', () => {
    listen(window, 'click', onClick, undefined, capture);
    return true;
  });
}
