import { isObject } from '../platform/is-object.js';
import { isThenable } from '../platform/is-thenable.js';
import { showingOptionNames } from '../shared/check-options.js';
import { describe, PopupError, warn } from '../shared/errors.js';

// This file needs no DOM, so the fake popup service can reject the same items as the real one.

/** A menu item after `readMenu` has checked and normalized it. */
export interface MenuEntry {
  label: unknown;
  value?: unknown;
  icon?: unknown;
  shortcut?: unknown;
  checked?: unknown;
  disabled?: unknown;
  destructive?: unknown;
  submenu?: MenuRow[];
}

export type MenuRow = MenuEntry | 'separator';

/** How many menus deep an item can be. */
const maxDepth = 10;
/** How many items a menu can have, with those of its submenus. */
const maxItems = 20_000;

const itemForms = 'Give text, { label, value }, { label, choices } or { separator: true }.';

/**
 * Properties that menu items have in other libraries, each with the advice for its warning. Any other unknown property
 * may be the app's own data, and is allowed.
 */
const foreignProperties = {
  action: 'Await menuAsync, and act on the value.',
  onClick: 'Await menuAsync, and act on the value.',
  children: 'Use "choices".',
  items: 'Use "choices".',
  submenu: 'Use "choices".',
};

/** Keeps a separator only between two items, so that a list with conditional items has no stray lines. */
function dropStraySeparators(rows: MenuRow[]): MenuRow[] {
  const followsItem = (index: number) => (rows[index - 1] ?? 'separator') !== 'separator';
  const kept = rows.filter((row, index) => row !== 'separator' || followsItem(index));
  return kept.at(-1) === 'separator' ? kept.slice(0, -1) : kept;
}

function checkList(given: unknown, subject: string): asserts given is unknown[] {
  if (isThenable(given)) throw new PopupError('bad-source', `${subject} was given a promise. Await its items first.`);
  if (Array.isArray(given)) return;
  throw new PopupError('bad-source', `${subject} cannot have ${describe(given)} as its items. Give an array.`);
}

/** Reads the items of `menuAsync`, and those of their submenus. */
export function readMenu(items: unknown): MenuRow[] {
  let count = 0;
  const unwarned = new Map(Object.entries(foreignProperties));
  const checkProperties = (item: object, label: unknown) => {
    for (const [name, fix] of unwarned) {
      if (!(name in item)) continue;
      warn(`The menu item ${describe(label)} ignores "${name}". ${fix}`);
      unwarned.delete(name);
    }
  };

  const readList = (given: unknown, subject: string, above: unknown[]): MenuRow[] => {
    checkList(given, subject);
    if (above.includes(given)) {
      throw new PopupError('bad-source', `${subject} holds itself, or a menu above it. Give it items of its own.`);
    }
    if (above.length >= maxDepth) {
      throw new PopupError('limit', `${subject} is more than ${maxDepth} menus deep. Move its items up.`);
    }
    count += given.length;
    if (count > maxItems) {
      throw new PopupError('limit', `${subject} makes more than ${maxItems} items. Ask for a search term first.`);
    }
    return dropStraySeparators(Array.from(given, (item) => readItem(item, [...above, given])));
  };

  const readItem = (item: unknown, above: unknown[]): MenuRow => {
    if ((typeof item === 'string' && item.trim()) || typeof item === 'number') return { label: item, value: item };
    if (isObject(item) && 'separator' in item && item.separator) return 'separator';
    if (isObject(item) && 'label' in item) {
      const { label, value, choices, icon, shortcut, checked, disabled, destructive }: Record<string, unknown> = item;
      const entry = { label, icon, shortcut, checked, disabled, destructive };
      checkProperties(item, label);
      if (choices !== undefined) {
        const submenu = readList(choices, `The submenu ${describe(label)}`, above);
        return { ...entry, submenu, disabled: submenu.length === 0 || disabled };
      }
      if ('value' in item) return { ...entry, value };
    }
    throw new PopupError('bad-source', `${describe(item)} is no menu item. ${itemForms}`);
  };

  const rows = readList(items, 'The menu', []);
  if (rows.length > 0) return rows;
  throw new PopupError('bad-source', `The menu has no item in ${describe(items)}. Give at least one.`);
}

/** The options that `menuAsync` takes. */
export function menuOptionNames(): string[] {
  const fixed = ['modeless', 'whenBusy', 'alertdialog'];
  return [...showingOptionNames().filter((name) => !fixed.includes(name)), 'classes'];
}
