// Some libraries keep their dialogs and their lists in one container. Named as a guest, it would bring the dialog that
// the popup was opened from above the popup.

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

/** What of a guest belongs above the popup: all of it, or of a shared container only what came later. */
export function partsAbove(guest: HTMLElement, shared: SharedContainers): HTMLElement[] {
  const earlier = shared.get(guest);
  return earlier ? childrenOf(guest).filter((child) => !earlier.includes(child)) : [guest];
}
