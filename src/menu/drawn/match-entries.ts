import { textOf } from '../../shared/text.js';
import { isEntry, type MenuEntry } from '../read-menu.js';

/** What tells two items with the same label apart when their values are new objects. */
function fingerprintOf({ label, hint, value, submenu }: MenuEntry): string {
  const members = Array.isArray(submenu) ? submenu.filter(isEntry).map((entry) => entry.label) : submenu && [];
  try {
    return JSON.stringify([label, hint, value, members]);
  } catch {
    return textOf(label); // The value has a cycle.
  }
}

/** The ways to recognise an item, the surest first. */
const keyFunctions: ((entry: MenuEntry) => unknown)[] = [
  (entry) => (entry.submenu || entry.status ? entry : entry.value),
  fingerprintOf,
  ({ label, submenu }) => `${submenu ? 'submenu' : 'item'} ${textOf(label)}`,
];

function groupBy(entries: Iterable<MenuEntry>, keyOf: (entry: MenuEntry) => unknown): Map<unknown, MenuEntry[]> {
  const groups = new Map<unknown, MenuEntry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const group = groups.get(key) ?? [];
    group.push(entry);
    groups.set(key, group);
  }
  return groups;
}

/**
 * Maps each of a menu's new entries to the old entry that is the same item. Entries that look alike are paired in
 * order, but only if there are as many as before. Otherwise there is no telling which of them came or went.
 */
export function matchEntries(before: Iterable<MenuEntry>, after: Iterable<MenuEntry>): Map<MenuEntry, MenuEntry> {
  const pairs = new Map<MenuEntry, MenuEntry>();
  const unpairedOld = new Set(before);
  const unpairedNew = new Set(after);
  for (const keyOf of keyFunctions) {
    if (unpairedOld.size === 0) break;
    const oldGroups = groupBy(unpairedOld, keyOf);
    for (const [key, group] of groupBy(unpairedNew, keyOf)) {
      const oldGroup = oldGroups.get(key);
      if (oldGroup?.length !== group.length) continue;
      for (const entry of group.toReversed()) {
        const old = oldGroup.pop();
        if (!old) break;
        pairs.set(entry, old);
        unpairedOld.delete(old);
        unpairedNew.delete(entry);
      }
    }
  }
  return pairs;
}
