import { ancestors } from '../tree.js';
import type { AppPopup } from './app-popup.js';

/** @internal Not `instanceof`: the element may come from another copy of the package. */
export function isPopup(node: Node): node is AppPopup {
  return 'showAsync' in node;
}

/** The popup that is or surrounds `node`, across slots and shadow roots, or `null`. */
export function closestPopup<T = unknown>(node: Node | null | undefined): AppPopup<T> | null {
  return (ancestors(node).find(isPopup) ?? null) as AppPopup<T> | null;
}
