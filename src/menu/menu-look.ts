import { lendAttribute } from '../platform/dom/added-attributes.js';
import { rootOf } from '../platform/dom/nodes.js';
import { onAbort } from '../platform/lifetime.js';
import { keepLightStyles } from '../shared/light-styles.js';
import { openerTracker } from '../shared/opener.js';
import { spinnerStyles } from '../shared/spinner-styles.js';
import { followDarkPage } from '../ui/follow-dark-page.js';
import type { MenuShowing } from './menu-content.js';
import { menuStyles } from './styles.js';

/** Gives a popup the styles, the direction and the theme of a menu, until it has closed. */
export function applyMenuLook(showing: MenuShowing, isRightToLeft: boolean): void {
  const { popup, isSheet, origin, untilDismissed, untilClosed } = showing;
  keepLightStyles(rootOf(popup), spinnerStyles + menuStyles);
  lendAttribute(popup, 'data-menu', isSheet ? 'sheet' : 'list', untilClosed);
  lendAttribute(popup, 'dir', isRightToLeft ? 'rtl' : 'ltr', untilClosed);
  // Someone who opened the menu with a pointer has not chosen the item that has focus, so it is not highlighted yet.
  if (openerTracker.device === 'pointer') lendAttribute(popup, 'data-quiet', '', untilClosed);

  if (popup.style.colorScheme) return;
  followDarkPage(popup, { opener: origin }, untilDismissed);
  onAbort(untilClosed, () => {
    popup.style.colorScheme = '';
    if (popup.getAttribute('style') === '') popup.removeAttribute('style');
  });
}

/** From now on, the item that has focus is highlighted. */
export function showHighlight(popup: HTMLElement): void {
  popup.removeAttribute('data-quiet');
}

/** Hides a menu while a submenu is in its place. It stays focusable, so that focus can return to it. */
export function hideUnderSubmenu({ popup, untilDismissed, untilClosed }: MenuShowing, untilBack: AbortSignal): void {
  lendAttribute(popup, 'data-menu-covered', '', untilClosed);
  onAbort(untilBack, () => {
    // If the whole menu is closing, it must not reappear to fade out.
    if (!untilDismissed.aborted) popup.removeAttribute('data-menu-covered');
  });
}
