// Menus are drawn with DOM calls instead of Lit templates, because there may be thousands of rows.

import { setAttribute } from '../../platform/dom/set-attribute.js';
import type { PopupClasses } from '../../shared/defaults.js';
import { textOf } from '../../shared/text.js';
import { wordsFor } from '../../shared/words/messages.js';
import { backWords } from '../../ui/back-words.js';
import { classFor } from '../../ui/classes.js';
import { createId } from '../menu-button.js';
import type { MenuEntry } from '../read-menu.js';
import { ariaShortcutOf } from './key-shortcuts.js';

/** What all the items of one list have in common. */
interface ItemStyle {
  /** Whether every item leaves room for a tick. Otherwise ticks share the column of the icons. */
  hasTicks: boolean;
  /** Given if any item has an icon, and then all leave room for one. */
  drawIcon: ((icon: unknown) => Node) | undefined;
  classes: PopupClasses | undefined;
}

/** What each item's children were last drawn from. */
const drawnFrom = new WeakMap<Element, unknown[]>();

export function createMenuPart(
  className: string,
  attributes: Record<string, string> = {},
  text?: unknown,
): HTMLElement {
  const element = document.createElement('div');
  element.className = className;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text !== undefined) element.textContent = textOf(text);
  return element;
}

export function createSeparator(): HTMLElement {
  return createMenuPart('popup-menu-separator', { role: 'separator' });
}

/** The row that leads back from a submenu that has taken its parent's place, and the line under it. */
export function createBackRows(label: string, origin: Element, classes?: PopupClasses): HTMLElement[] {
  const attributes = { role: 'menuitem', tabindex: '-1', 'aria-label': wordsFor(backWords, origin).back };
  const row = createMenuPart(`${classOf({ label }, classes)} popup-menu-back`, attributes);
  row.append(createMenuPart('popup-menu-label', {}, label));
  return [row, createSeparator()];
}

export function isCheckable({ checked, radioGroup }: MenuEntry): boolean {
  return checked !== undefined || radioGroup !== undefined;
}

function classOf({ destructive, status }: MenuEntry, classes: PopupClasses | undefined): string {
  // An empty class restores the built-in look. That helps an app whose default classes are meant for buttons.
  const common = classFor(classes, 'item', classFor(classes, 'button', '')) || 'popup-menu-look';
  const warning = destructive && (classFor(classes, 'destructive', '') || 'popup-destructive');
  return ['popup-menu-item', common, warning, status && 'popup-menu-status'].filter(Boolean).join(' ');
}

function roleOf(entry: MenuEntry): string {
  if (entry.radioGroup !== undefined) return 'menuitemradio';
  return isCheckable(entry) ? 'menuitemcheckbox' : 'menuitem';
}

function drawLink(item: HTMLElement, { link, disabled }: MenuEntry): void {
  if (!link) return;
  const { href, target, download } = link;
  setAttribute(item, 'href', disabled ? undefined : href);
  setAttribute(item, 'target', textOf(target) || undefined);
  if (typeof download === 'string') item.setAttribute('download', download);
  else item.toggleAttribute('download', Boolean(download));
}

function drawText(item: HTMLElement, { label, hint }: MenuEntry): HTMLElement {
  const labelPart = createMenuPart('popup-menu-label', {}, label);
  const id = textOf(hint) ? createId() : undefined;
  setAttribute(item, 'aria-describedby', id);
  if (!id) return labelPart;
  const lines = createMenuPart('popup-menu-text');
  // The hint is hidden so that it is the item's description, and not also part of its name.
  lines.append(labelPart, createMenuPart('popup-menu-hint', { id, 'aria-hidden': 'true' }, hint));
  return lines;
}

function drawChildren(item: HTMLElement, entry: MenuEntry, { hasTicks, drawIcon }: ItemStyle): void {
  const { label, hint, icon, shortcut, status } = entry;
  const hasTick = hasTicks || isCheckable(entry);
  const hasIcon = drawIcon && (hasTicks || !isCheckable(entry));
  const from = [label, hint, icon, shortcut, status, hasTick, hasIcon];
  if (drawnFrom.get(item)?.every((value, index) => value === from[index])) return;
  drawnFrom.set(item, from);

  item.replaceChildren();
  if (status === 'loading') item.append(createMenuPart('popup-menu-spinner'));
  if (hasTick) item.append(createMenuPart('popup-menu-tick'));
  if (hasIcon) item.append(drawIcon(icon));
  item.append(drawText(item, entry));
  if (shortcut) item.append(createMenuPart('popup-menu-shortcut', { 'aria-hidden': 'true', dir: 'ltr' }, shortcut));
}

/** Returns an item's element. It reuses `earlier`, the element of the same item before an update, if it can. */
export function drawItem(entry: MenuEntry, style: ItemStyle, earlier: HTMLElement | undefined): HTMLElement {
  const { link, shortcut, checked, disabled, submenu, status } = entry;
  const tag = link ? 'a' : 'div';
  const item = earlier?.localName === tag ? earlier : document.createElement(tag);
  item.className = classOf(entry, style.classes);
  item.tabIndex = -1;
  item.setAttribute('role', roleOf(entry));
  setAttribute(item, 'aria-checked', isCheckable(entry) ? String(Boolean(checked)) : undefined);
  setAttribute(item, 'aria-disabled', disabled ? 'true' : undefined);
  setAttribute(item, 'aria-keyshortcuts', shortcut ? ariaShortcutOf(textOf(shortcut)) : undefined);
  setAttribute(item, 'data-status', status);
  if (submenu && !item.hasAttribute('aria-haspopup')) {
    item.setAttribute('aria-haspopup', 'menu');
    item.setAttribute('aria-expanded', 'false');
  }
  drawLink(item, entry);
  drawChildren(item, entry, style);
  return item;
}
