import { matches } from './nodes.js';

/**
 * Shows a manual popover above everything else in the top layer, or takes it out. Gives `false` if the browser refuses,
 * as it does in a handler that runs while another popover opens or closes. The browser puts it after `source` in the Tab order.
 */
export function setPopover(element: HTMLElement, isShown: boolean, source?: HTMLElement): boolean {
  if (!('showPopover' in HTMLElement.prototype)) return true; // jsdom and happy-dom.
  if (matches(element, ':popover-open')) element.hidePopover();
  try {
    if (isShown && element.isConnected) element.showPopover({ source });
    return true;
  } catch {
    return false;
  }
}
