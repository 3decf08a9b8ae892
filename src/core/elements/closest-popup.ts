import { looksLikePopup, popupAround } from '../../shared/popup-around.js';
import type { AppPopup } from './app-popup.js';

/** @internal */
export function isPopup<T = unknown>(node: Node): node is AppPopup<T> {
  return looksLikePopup(node);
}

/** The popup that is or surrounds `node`, across slots and shadow roots, or `null`. */
export function closestPopup<T = unknown>(node: Node | null | undefined): AppPopup<T> | null {
  const popup = popupAround(node);
  return popup && isPopup<T>(popup) ? popup : null;
}
