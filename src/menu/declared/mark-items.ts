// Gives the app's own elements the roles and the classes of a menu, for as long as it shows.

import type { AppPopup } from '../../core/elements/app-popup.js';
import { isPopup } from '../../core/elements/closest-popup.js';
import { addClasses } from '../../platform/dom/add-classes.js';
import { lendAttribute } from '../../platform/dom/added-attributes.js';
import { matches } from '../../platform/dom/nodes.js';
import { childrenOf, findById } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { looksLikePopup } from '../../shared/popup-around.js';

const itemElements = 'button,a[href],input[type=submit],input[type=button],[role^=menuitem]';
/** Elements around the items whose own roles have no place in a menu. */
const wrapperElements = 'ul,ol,menu,li,form,nav';

/** The `<app-popup menu>` that an element's `data-popup-show` names, if it names one. */
export function menuShownBy(element: Element): AppPopup | undefined {
  const id = unmasked(element).getAttribute('data-popup-show');
  const target = id ? findById(id, element) : null;
  return target && isPopup(target) && target.menu ? target : undefined;
}

/** The elements under `parent` in the flat tree, without what is inside an item or another popup. */
function partsOf(parent: HTMLElement): HTMLElement[] {
  return childrenOf(parent)
    .filter((child) => !looksLikePopup(child))
    .flatMap((child) => (matches(child, itemElements) ? [child] : [child, ...partsOf(child)]));
}

/** The items that can have focus now. */
export function usableItemsIn(body: HTMLElement): HTMLElement[] {
  const hasBox = (item: HTMLElement) => isSimulatedDom() || item.getClientRects().length > 0;
  const isUsable = (item: HTMLElement) => !matches(item, ':disabled') && !item.closest('[hidden]') && hasBox(item);
  return partsOf(body).filter((part) => matches(part, itemElements) && isUsable(part));
}

/** Adding a class that is already there would count as a change, and the items would be marked again for ever. */
function lendClass(element: HTMLElement, name: string, signal: AbortSignal): void {
  if (!unmasked(element).classList.contains(name)) addClasses(element, name, signal);
}

function markItem(item: HTMLElement, signal: AbortSignal): void {
  lendClass(item, 'popup-menu-item', signal);
  lendClass(item, 'popup-menu-look', signal);
  lendAttribute(item, 'role', 'menuitem', signal);
  lendAttribute(item, 'tabindex', '-1', signal);
  // The core lets a button that dismisses submit its form only if it has this type.
  if (matches(item, 'form button[data-popup-dismiss],button[form][data-popup-dismiss]')) {
    lendAttribute(item, 'type', 'submit', signal);
  }
  if (!menuShownBy(item)) return;
  lendAttribute(item, 'aria-haspopup', 'menu', signal);
  lendAttribute(item, 'aria-expanded', 'false', signal);
}

/** Marks whatever in the popup's body is not marked yet. It is all undone when `signal` aborts. */
export function markItems(body: HTMLElement, signal: AbortSignal): void {
  for (const part of partsOf(body)) {
    if (matches(part, itemElements)) {
      markItem(part, signal);
    } else if (matches(part, 'hr')) {
      lendClass(part, 'popup-menu-separator', signal);
    } else if (matches(part, wrapperElements)) {
      lendAttribute(part, 'role', 'none', signal);
    }
  }
}
