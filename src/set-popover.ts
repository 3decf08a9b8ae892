import { matches } from './tree.js';

/**
 * Shows a manual popover above everything else in the top layer, or takes it out. The browser refuses to show one
 * from a handler that runs while another popover opens or closes. Then it stays out, and `onRefused` is called.
 */
export function setPopover(element: HTMLElement, isShown: boolean, onRefused?: () => void): void {
  if (!('showPopover' in HTMLElement.prototype)) return; // jsdom and happy-dom.
  if (matches(element, ':popover-open')) element.hidePopover();
  try {
    if (isShown && element.isConnected) element.showPopover();
  } catch {
    onRefused?.();
  }
}
