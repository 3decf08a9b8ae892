import { matches } from './tree.js';

/** Shows a manual popover above everything else in the top layer, or takes it out. */
export function setPopover(element: HTMLElement, isShown: boolean): void {
  if (!('showPopover' in HTMLElement.prototype)) return; // jsdom and happy-dom.
  if (matches(element, ':popover-open')) element.hidePopover();
  if (isShown && element.isConnected) element.showPopover();
}
