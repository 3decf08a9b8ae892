// How `OpenMenu` works with the elements of a menu, and with the levels above and below it.

import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { Settings } from '../shared/settings/settings.js';

/** What gets focus first. A submenu that opens on hover focuses the menu itself, so that no item is highlighted. */
export type MenuStart = 'first' | 'last' | 'menu';

/** What a menu can do with the submenu that is open from it. */
export interface OpenSubmenu {
  readonly list: HTMLElement;
  /** Focuses its first item, or the submenu itself. */
  moveFocusIn(start: MenuStart): void;
  close(): void;
}

/** What a submenu is told of the menu that opens it. */
export interface MenuParent {
  readonly item: HTMLElement;
  readonly start: MenuStart;
  /** True if the submenu takes its parent's place, and so needs a row that leads back. */
  readonly isReplaced: boolean;
  /** Tells the parent that the submenu is open. */
  adopt(submenu: OpenSubmenu, untilDismissed: AbortSignal): void;
}

/** The elements of one level of a menu. `menuAsync` draws them, and for `<app-popup menu>` they are the app's. */
export interface MenuContent {
  /** The element with the role `menu`. It has focus while no item does. */
  readonly list: HTMLElement;
  /** The items that can have focus, in order. */
  items(): HTMLElement[];
  hasSubmenu(item: HTMLElement): boolean;
  /** Shows an item's submenu, which must create an `OpenMenu` with this parent. */
  showSubmenu(parent: MenuParent, options: PopupOptions): Promise<PopupOutcome | undefined>;
  /** Called in the capture phase of a click on an enabled item that has no submenu. Keys click too. */
  choose(item: HTMLElement, click: MouseEvent): void;
  /** Dismisses the whole menu, with no answer. */
  cancel(): void;
}

/** The popup that one level of a menu is shown in. */
export interface MenuShowing {
  readonly popup: HTMLElement & Settings;
  readonly parent: MenuParent | undefined;
  readonly isSheet: boolean;
  /** The element whose direction and theme the menu follows. */
  readonly origin: Element;
  readonly untilDismissed: AbortSignal;
  readonly untilClosed: AbortSignal;
}
