import { setAttribute } from '../platform/dom/set-attribute.js';
import type { PopupClasses } from '../shared/defaults.js';
import { textOf } from '../shared/text.js';
import { classFor } from '../ui/classes.js';
import { createIconFactory } from '../ui/icons.js';
import { ariaShortcutOf } from './key-shortcuts.js';
import { matchEntries } from './match-entries.js';
import type { MenuEntry, MenuRow } from './read-menu.js';

/** How many rows are laid out together. */
const batchSize = 100;
/** The estimated height of a row that has not been laid out yet, in rem. */
const rowHeight = 2;

/** The columns before a menu's labels. If one item has a tick or an icon, all items leave room for it. */
interface Columns {
  /** Ticks have a column of their own, unless they can share that of the icons. */
  hasTicks: boolean;
  drawIcon: ((icon: unknown) => Node) | undefined;
}

function create(className: string, attributes: Record<string, string> = {}): HTMLElement {
  const element = document.createElement('div');
  element.className = className;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function classOf({ destructive }: MenuEntry, classes: PopupClasses | undefined): string {
  // An empty class restores the built-in look. That helps an app whose default classes are meant for buttons.
  const common = classFor(classes, 'button', '') || 'popup-menu-look';
  const warning = destructive ? classFor(classes, 'destructive', '') || 'popup-destructive' : '';
  return `popup-menu-item ${common} ${warning}`.trim();
}

/** Fills an item's element, which may have shown an earlier version of the item. */
function drawItem(item: HTMLElement, entry: MenuEntry, columns: Columns, classes: PopupClasses | undefined): void {
  const { label, icon, shortcut, checked, disabled, submenu } = entry;
  const { hasTicks, drawIcon } = columns;
  const isCheckbox = checked !== undefined && !submenu;
  item.className = classOf(entry, classes);
  item.setAttribute('role', isCheckbox ? 'menuitemcheckbox' : 'menuitem');
  setAttribute(item, 'aria-checked', isCheckbox ? String(Boolean(checked)) : undefined);
  setAttribute(item, 'aria-disabled', disabled ? 'true' : undefined);
  setAttribute(item, 'aria-keyshortcuts', shortcut ? ariaShortcutOf(textOf(shortcut)) : undefined);

  item.replaceChildren();
  if (hasTicks || isCheckbox) item.append(create('popup-menu-tick'));
  if (drawIcon && (hasTicks || !isCheckbox)) item.append(drawIcon(icon));
  item.appendChild(create('popup-menu-label')).textContent = textOf(label);
  if (shortcut) {
    const hint = create('popup-menu-shortcut', { 'aria-hidden': 'true', dir: 'ltr' });
    item.appendChild(hint).textContent = textOf(shortcut);
  }
  if (submenu && !item.hasAttribute('aria-haspopup')) {
    item.setAttribute('aria-haspopup', 'menu');
    item.setAttribute('aria-expanded', 'false');
  }
}

/** Makes `children` the children of `parent`. One that is in its place is not moved, which would lose a click on it. */
function placeChildren(parent: HTMLElement, children: HTMLElement[]): void {
  const wanted = new Set<Element>(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/**
 * Renders rows into `list`, and returns a map from each item's element to its entry. It uses DOM calls instead of Lit
 * templates, because there may be thousands of rows.
 */
export function drawItems(
  list: HTMLElement,
  rows: MenuRow[],
  classes: PopupClasses | undefined,
  before: Map<HTMLElement, MenuEntry>,
): Map<HTMLElement, MenuEntry> {
  const entries = rows.filter((row) => row !== 'separator');
  const checkboxes = entries.filter(({ checked }) => checked !== undefined);
  const hasIcons = entries.some(({ icon }) => icon);
  const columns = {
    hasTicks: checkboxes.length > 0 && (!hasIcons || checkboxes.some(({ icon }) => icon)),
    drawIcon: hasIcons ? createIconFactory('popup-menu-icon') : undefined,
  };
  const pairs = matchEntries(before.values(), entries);
  const elements = new Map<MenuEntry | undefined, HTMLElement>(Array.from(before, ([item, entry]) => [entry, item]));
  const batches = [...list.querySelectorAll<HTMLElement>('.popup-menu-batch')];
  const items = new Map<HTMLElement, MenuEntry>();
  const drawRow = (row: MenuRow) => {
    if (row === 'separator') return create('popup-menu-separator', { role: 'separator' });
    const item = elements.get(pairs.get(row)) ?? create('', { tabindex: '-1' });
    drawItem(item, row, columns, classes);
    items.set(item, row);
    return item;
  };

  const content = rows.slice(0, batchSize).map(drawRow);
  // Beyond the first rows, only the batches in view are laid out.
  for (let start = batchSize; start < rows.length; start += batchSize) {
    const members = rows.slice(start, start + batchSize);
    const batch = batches.shift() ?? create('popup-menu-batch', { role: 'none' });
    batch.style.setProperty('contain-intrinsic-height', `auto ${members.length * rowHeight}rem`);
    placeChildren(batch, members.map(drawRow));
    content.push(batch);
  }
  placeChildren(list, content);
  return items;
}
