import { isElement } from '../../platform/dom/nodes.js';
import { capture, listen } from '../../platform/events/listen.js';
import type { Recurring } from '../../platform/recurring.js';

/**
 * Restores scroll positions each time that the panel is on top again. The browser resets them when an element is moved.
 */
export function keepScroll(panel: HTMLElement, onTop: Recurring, signal: AbortSignal): void {
  const positions = new Map<Element, number>();
  const savePosition = ({ target }: Event) => {
    if (isElement(target)) positions.set(target, target.scrollTop);
  };
  const restore = () => {
    for (const [scroller, top] of positions) {
      if (scroller.scrollTop === 0) scroller.scrollTop = top;
    }
  };
  listen(panel, 'scroll', savePosition, signal, capture);
  onTop.during(restore, signal);
}
