import { setPanelRole } from '../../core/content/panel-role.js';
import type { Feature } from '../../core/features.js';
import { isElement, matches } from '../../platform/dom/nodes.js';
import { listen } from '../../platform/events/listen.js';
import { definedIn } from '../../shared/check-options.js';
import type { PopupOptions } from '../../shared/options.js';
import { readSetting } from '../../shared/settings/read-setting.js';
import { initialSettings, type Settings } from '../../shared/settings/settings.js';
import { initialFocusFor } from '../watch-menu-button.js';
import { requestMenu, runDeclaredMenu } from './declared-menu.js';
import { menuShownBy } from './mark-items.js';
import { menuReaders } from './settings.js';

/** The gap between a menu and its button, in px. */
const menuOffset = 4;

/**
 * The options that make a popup a menu. The settings are read before the app's defaults apply, so those that are listed
 * here keep the element's own value, and not a default that is meant for dialogs.
 */
function completeOptions(popup: HTMLElement & Settings, options: PopupOptions): PopupOptions | undefined {
  if (!readSetting('menu', options.menu ?? popup.menu)) return undefined;
  const { history, endOnNavigation, lightDismiss, closeButton, motion, guests = '', anchor, placement, offset } = popup;
  const hasOwnOffset = popup.hasAttribute('offset') || offset !== initialSettings.offset;
  return {
    history,
    endOnNavigation,
    lightDismiss,
    closeButton,
    motion,
    guests,
    className: '',
    anchor: anchor ?? 'opener',
    placement: placement ?? 'bottom-start',
    offset: hasOwnOffset ? offset : menuOffset,
    ...definedIn(options),
    modeless: true,
  };
}

/** Opens a menu by Down or Up on the button whose `data-popup-show` names it. */
function openByArrowKey(event: KeyboardEvent): void {
  const start = initialFocusFor(event);
  const button = start && event.composedPath().find((node) => matches(node, '[data-popup-show],dialog'));
  // On an item, those keys move through its menu.
  if (!start || !isElement(button) || matches(button, '.popup-menu-item')) return;
  const menu = menuShownBy(button);
  if (!menu || menu.open) return;
  event.preventDefault();
  requestMenu(menu, { start }, () => button.click());
}

/** Makes `<app-popup menu>` a menu, whose items are its own buttons and links. */
export const menuFeature: Feature = {
  name: 'menu',
  settings: menuReaders,
  behaviours: [
    (context, signal) => {
      if (context.settings.current.menu) runDeclaredMenu(context, signal);
    },
  ],
  onRegister: () => listen(window, 'keydown', openByArrowKey),
  completeOptions,
  onRequest({ popup, untilDismissed }) {
    if (popup.menu) setPanelRole(popup, 'menu', untilDismissed);
  },
};
