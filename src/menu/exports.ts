// The public names of menus.

export type { MenuChoice, MenuItem, MenuItems, MenuLink, MenuOptions, MenuValue, Submenu } from './items.js';
export { menuAsync } from './menu.js';
export { watchContextMenu } from './watch-context-menu.js';
export { watchMenuButton, type MenuButtonOptions } from './watch-menu-button.js';
export type { PopupIcon } from '../ui/icons.js';
