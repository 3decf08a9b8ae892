import { ancestors } from '../platform/dom/tree.js';
import type { Settings } from './settings/settings.js';

/** Whether a node is a popup. Not `instanceof`: the element may come from another copy of the package. */
export function looksLikePopup(node: Node): boolean {
  return 'showAsync' in node && typeof node.showAsync === 'function';
}

/** The popup element that is or surrounds `node`, across slots and shadow roots. */
export function popupAround(node: Node | null | undefined): HTMLElement | undefined {
  return ancestors(node).find(looksLikePopup);
}

/** The popup that this one is declared inside. */
export function parentPopupOf(popup: Element): (HTMLElement & Partial<Settings>) | undefined {
  return popupAround(ancestors(popup)[1]);
}
