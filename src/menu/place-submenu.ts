import { partIn } from '../core/elements/panel-template.js';
import { viewportWidth } from '../platform/globals.js';
import { px } from '../platform/style/zoom.js';
import type { PopupOptions } from '../shared/options.js';
import type { Settings } from '../shared/settings/settings.js';

/** The least room beside a menu in which a submenu opens there, in px. */
const minRoom = 220;
/** Lines a submenu's first item up with the item that opened it: the padding and the border, in px. */
const submenuInset = 5;
/** What a submenu needs between its items and the edge of the screen, in px. */
const edgeGap = 20;

/** The top-level menu handles a press outside, and closes its submenus with it. */
const submenuOptions = { sheet: false, motion: 'none', lightDismiss: 'escape' } as const;

function panelBoxOf(popup: HTMLElement): DOMRect {
  return partIn(popup.shadowRoot ?? popup, 'dialog', 'panel').getBoundingClientRect();
}

export function hasRoomBeside(popup: HTMLElement): boolean {
  const { left, right, width } = panelBoxOf(popup);
  // In jsdom, nothing has a size.
  return width === 0 || Math.max(left, viewportWidth() - right) >= minRoom;
}

/** The options of a submenu that opens beside its item. */
export function optionsBeside(item: HTMLElement, isRightToLeft: boolean): PopupOptions {
  const placement = isRightToLeft ? 'left-start' : 'right-start';
  return { ...submenuOptions, anchor: item, placement, offset: 2, crossOffset: -submenuInset };
}

/** The options of a submenu that takes the place of `parent`. It starts from the corner nearest to the opener. */
export function optionsInPlaceOf(parent: HTMLElement & Settings, item: HTMLElement): PopupOptions {
  const side = parent.getAttribute('placed') === 'top' ? 'top' : 'bottom';
  const alignment = parent.placement?.endsWith('-end') ? 'end' : 'start';
  const getBoundingClientRect = () => {
    const box = panelBoxOf(parent);
    return new DOMRect(box.left, side === 'top' ? box.bottom : box.top, box.width, 0);
  };
  const anchor = { getBoundingClientRect, contextElement: item };
  return { ...submenuOptions, anchor, placement: `${side}-${alignment}`, offset: 0 };
}

/** Limits a submenu that is about to grow to the room on its side, so that it does not flip away from the pointer. */
export function keepOnItsSide(popup: HTMLElement, list: HTMLElement): void {
  const side = popup.getAttribute('placed');
  if (side !== 'left' && side !== 'right') return;
  const { left, right } = list.getBoundingClientRect();
  list.style.maxWidth = px((side === 'left' ? right : viewportWidth() - left) - edgeGap);
}
