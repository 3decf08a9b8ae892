// This file needs no DOM, so the fake popup service can reject the same items as the real one.

import { isObject } from '../platform/is-object.js';
import { isThenable } from '../platform/is-thenable.js';
import { describe, PopupError, warn } from '../shared/errors.js';
import { textOf } from '../shared/text.js';
import { checkText, describeKind } from '../ui/choices.js';

/** A menu item after `readMenu` has checked and normalized it. */
export interface MenuEntry {
  label: unknown;
  value?: unknown;
  /** Only a link has this. */
  link?: { href: string; target: unknown; download: unknown };
  icon?: unknown;
  hint?: unknown;
  shortcut?: unknown;
  checked?: unknown;
  radioGroup?: unknown;
  keepOpen?: unknown;
  disabled?: unknown;
  destructive?: unknown;
  submenu?: MenuSource;
  /** Only a row that the menu adds itself has this. */
  status?: 'loading' | 'failed' | 'empty';
}

export type MenuRow = MenuEntry | { heading: string } | 'separator';

/** Rows that are not there yet. */
export interface RowLoader {
  /** The promise or the function that the app gave. */
  readonly given: object;
  load(signal: AbortSignal): Promise<MenuRow[]>;
}

export type MenuSource = MenuRow[] | RowLoader;

/** How many menus deep an item can be. */
const maxDepth = 10;
/** How many items a menu can have, with those of its submenus. */
const maxItems = 20_000;

const itemForms =
  'Give text, { label, value }, { label, href }, { label, choices }, { heading } or { separator: true }.';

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

export function isEntry(row: MenuRow | undefined): row is MenuEntry {
  return typeof row === 'object' && 'label' in row;
}

function refuse(message: string): PopupError {
  return new PopupError('bad-source', message);
}

/** Keeps a heading only before an item, and a separator only between two, so that items can be conditional. */
function dropStrayRows(all: MenuRow[]): MenuRow[] {
  const rows = all.filter((row, index) => row === 'separator' || isEntry(row) || isEntry(all[index + 1]));
  const kept = rows.filter((row, index) => row !== 'separator' || isEntry(rows[index - 1]));
  return kept.at(-1) === 'separator' ? kept.slice(0, -1) : kept;
}

/** Browsers ignore some spaces and control characters in a URL, so those cannot disguise its scheme. */
function runsScript(href: string): boolean {
  return /^javascript:/i.test(href.replace(/[\s\p{Cc}]/gu, ''));
}

function readLink({ label, href, target, download }: Record<string, unknown>): MenuEntry['link'] {
  const isText = typeof href === 'string';
  if (isText && !runsScript(href)) return { href, target, download };
  const fix = isText ? 'Give it a value instead, and run the code when it is chosen.' : 'Give a URL as a string.';
  throw refuse(`The menu item ${describe(label)} cannot have ${describe(href)} as its href. ${fix}`);
}

function checkRadioGroups(rows: MenuRow[], subject: string): void {
  const checkedGroups = new Set<unknown>();
  for (const { label, radioGroup, checked } of rows.filter(isEntry)) {
    if (radioGroup === undefined || !checked) continue;
    if (checkedGroups.has(radioGroup)) {
      const group = describe(radioGroup);
      throw refuse(`${subject} has ${describe(label)} as a second checked item in the group ${group}. Check only one.`);
    }
    checkedGroups.add(radioGroup);
  }
}

/** Makes a loader from a promise of items, or from a function that gives them. `read` checks the items. */
function loaderFor(given: object, read: (items: unknown) => MenuRow[]): RowLoader {
  if (typeof given === 'function') {
    return { given, load: async (signal) => read(await Reflect.apply(given, undefined, [{ signal }])) };
  }
  const promise = Promise.resolve(given);
  // Prevents an `unhandledrejection`: the promise is only awaited when its menu opens, which may be later or never.
  promise.catch(() => undefined);
  return { given, load: () => promise.then(read) };
}

/** Reads a list of items, and those of its submenus that are already there. `name` is the subject of its errors. */
function readRows(items: unknown, name: string): MenuRow[] {
  let count = 0;
  const unwarned = new Map(Object.entries(foreignProperties));
  const checkProperties = (item: Record<string, unknown>) => {
    checkText(item['label'], "A menu item's label");
    checkText(item['hint'], `The hint of ${describe(item['label'])}`);
    for (const [property, fix] of unwarned) {
      if (!(property in item)) continue;
      warn(`The menu item ${describe(item['label'])} ignores "${property}". ${fix}`);
      unwarned.delete(property);
    }
  };

  const readList = (given: unknown, subject: string, above: unknown[]): MenuRow[] => {
    if (!Array.isArray(given)) {
      throw refuse(`${subject} cannot have ${describeKind(given)} as its items. Give an array.`);
    }
    if (above.includes(given)) throw refuse(`${subject} holds itself, or a menu above it. Give it items of its own.`);
    if (above.length >= maxDepth) {
      throw new PopupError('limit', `${subject} is more than ${maxDepth} menus deep. Move its items up.`);
    }
    count += given.length;
    if (count > maxItems) {
      throw new PopupError('limit', `${subject} makes more than ${maxItems} items. Ask for a search term first.`);
    }
    const rows = dropStrayRows(Array.from(given, (item) => readItem(item, [...above, given])));
    checkRadioGroups(rows, subject);
    return rows;
  };

  const readSubmenu = (choices: unknown, subject: string, above: unknown[]): MenuSource =>
    isThenable(choices) || typeof choices === 'function'
      ? loaderFor(choices, (loaded) => readRows(loaded, subject))
      : readList(choices, subject, above);

  const readEntry = (item: Record<string, unknown>, above: unknown[]): MenuEntry | undefined => {
    const { label, value, href, choices, icon, hint, shortcut, disabled, destructive } = item;
    const entry = { label, icon, hint, shortcut, disabled, destructive };
    checkProperties(item);
    if (choices !== undefined) {
      const submenu = readSubmenu(choices, `The submenu ${describe(label)}`, above);
      return { ...entry, submenu, disabled: (Array.isArray(submenu) && submenu.length === 0) || disabled };
    }
    const choice = { ...entry, checked: item['checked'], radioGroup: item['radioGroup'] ?? undefined };
    if ('value' in item) return { ...choice, keepOpen: item['keepOpen'], value };
    return 'href' in item ? { ...choice, keepOpen: item['keepOpen'], value: href, link: readLink(item) } : undefined;
  };

  const readItem = (item: unknown, above: unknown[]): MenuRow => {
    if ((typeof item === 'string' && item.trim()) || typeof item === 'number') return { label: item, value: item };
    if (isObject(item) && 'separator' in item && item.separator) return 'separator';
    const entry = isObject(item) && 'label' in item ? readEntry(item, above) : undefined;
    if (entry) return entry;
    const heading = isObject(item) && 'heading' in item && !('label' in item) ? item.heading : undefined;
    if (typeof heading === 'string' && heading.trim()) return { heading };
    throw refuse(`${describe(item)} is no menu item. ${itemForms}`);
  };

  return readList(items, name, []);
}

function readTopLevel(items: unknown): MenuRow[] {
  const rows = readRows(items, 'The menu');
  if (rows.length > 0) return rows;
  throw refuse(`The menu has no item in ${describe(items)}. Give at least one.`);
}

/** Reads the items of `menuAsync`, or a promise of them. */
export function readMenu(items: unknown): MenuSource {
  if (!isThenable(items)) return readTopLevel(items);
  const explained = Promise.resolve(items).catch((cause: unknown) => {
    const problem = `The menu has no items, since their promise rejected with "${textOf(cause)}".`;
    throw Object.assign(refuse(`${problem} Catch this error, or have the promise fall back to a list.`), { cause });
  });
  return loaderFor(explained, readTopLevel);
}
