import { isHtmlElement, matches } from '../dom/nodes.js';
import { ancestors } from '../dom/tree.js';

/** Whether `showPopover({ source })` puts a popover after its source in the Tab order. jsdom has no order to fix. */
export function ordersPopoverAfterSource(): boolean {
  if (!('showPopover' in HTMLElement.prototype)) return true;
  let readsSource = false;
  const options = {
    get source() {
      readsSource = true;
      return undefined;
    },
  };
  try {
    document.createElement('div').showPopover(options);
  } catch {
    // The element is not a popover, but a browser reads the options before it finds that out.
  }
  // Each browser accepted the option for a few versions before it changed the order. `ToggleEvent.source` came after
  // that.
  return 'source' in ToggleEvent.prototype && readsSource;
}

/**
 * Shows a manual popover above everything else in the top layer, or takes it out. Returns `false` if the browser
 * refuses, as it does in a handler that runs while another popover opens or closes. The browser puts it after `source`
 * in the Tab order.
 */
export function setPopover(element: HTMLElement, isShown: boolean, source?: HTMLElement): boolean {
  if (!('showPopover' in HTMLElement.prototype)) return true; // jsdom and happy-dom have no Popover API.
  if (matches(element, ':popover-open')) element.hidePopover();
  try {
    // The browser throws for a source that is not an HTML element, such as an SVG shape.
    if (isShown && element.isConnected) element.showPopover({ source: ancestors(source).find(isHtmlElement) });
    return true;
  } catch {
    return false;
  }
}
