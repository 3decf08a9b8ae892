// The public names of menus.

export type { MenuChoice, MenuItem, MenuOptions, MenuValue, Submenu } from './items.js';
export { menuAsync } from './menu.js';
export { watchContextMenu } from './watch-context-menu.js';
export type { PopupIcon } from '../ui/icons.js';
