// Some libraries keep their dialogs and their dropdown lists in one container. If that whole container were a guest,
// the dialog that the popup was opened from would appear above the popup.

import { matches } from '../../platform/dom/nodes.js';
import { ancestors, childrenOf } from '../../platform/dom/tree.js';

/** Guests that hold a dialog beneath the popup, each with the children that it had when the popup opened. */
export type SharedContainers = ReadonlyMap<Element, Element[]>;

/** Call it as the popup opens. `origins` are the popup itself and whatever it may have been opened from. */
export function findSharedContainers(
  selector: string | undefined,
  origins: (Element | null | undefined)[],
): SharedContainers {
  if (!selector) return new Map();
  const containers = origins
    .flatMap(ancestors)
    .filter((element) => matches(element, selector) && element.querySelector('[role=dialog],[role=alertdialog]'));
  return new Map(containers.map((container) => [container, childrenOf(container)]));
}

/**
 * The elements of a guest that belong above the popup: the guest itself or, for a shared container, only the children
 * that were added after the popup opened.
 */
export function partsAbove(guest: HTMLElement, shared: SharedContainers): HTMLElement[] {
  const earlier = shared.get(guest);
  return earlier ? childrenOf(guest).filter((child) => !earlier.includes(child)) : [guest];
}
