import { matches } from '../../platform/dom/nodes.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import { setChildren } from '../../platform/dom/set-children.js';
import type { PopupClasses } from '../../shared/defaults.js';
import { createIconFactory } from '../../ui/icons.js';
import { isEntry, type MenuEntry, type MenuRow } from '../read-menu.js';
import { createMenuPart, createSeparator, drawItem, isCheckable } from './draw-item.js';
import { matchEntries } from './match-entries.js';

/** How many rows are laid out together. */
const batchSize = 100;
/** The estimated height of a row that has not been laid out yet, in rem. */
const rowHeight = 2;

/** Splits a list into runs. A new one starts wherever `startsRun` says so. */
function splitIntoRuns<T>(list: T[], startsRun: (member: T, run: T[]) => boolean): T[][] {
  const runs: T[][] = [];
  for (const member of list) {
    const run = runs.at(-1);
    if (run && !startsRun(member, run)) run.push(member);
    else runs.push([member]);
  }
  return runs;
}

function radioGroupOf(row: MenuRow | undefined): unknown {
  return isEntry(row) ? row.radioGroup : undefined;
}

function headingOf(row: MenuRow | undefined): string | undefined {
  return typeof row === 'object' && 'heading' in row ? row.heading : undefined;
}

/** How many rows an element holds, near enough to estimate its height. */
function rowCountOf(element: HTMLElement): number {
  return matches(element, '[role=group]') ? element.childElementCount : 1;
}

/** Draws the rows of one level of a menu, and keeps the elements of those that stay through an update. */
export class RowList {
  /** Each item's element and its entry, in order. */
  entries = new Map<HTMLElement, MenuEntry>();
  readonly #list: HTMLElement;
  /** Elements that stay before the rows. */
  readonly #leading: HTMLElement[];
  readonly #drawIcon = createIconFactory('popup-menu-icon');
  /** The groups and batches that the present drawing has used. */
  readonly #wrappers = new Set<HTMLElement>();

  constructor(list: HTMLElement, leading: HTMLElement[]) {
    this.#list = list;
    this.#leading = leading;
  }

  draw(rows: MenuRow[], classes: PopupClasses | undefined): void {
    const entries = rows.filter(isEntry);
    const checkables = entries.filter(isCheckable);
    const hasIcons = entries.some(({ icon }) => icon);
    const style = {
      hasTicks: checkables.length > 0 && (!hasIcons || checkables.some(({ icon }) => icon)),
      drawIcon: hasIcons ? this.#drawIcon : undefined,
      classes,
    };
    const pairs = matchEntries(this.entries.values(), entries);
    const earlier = new Map<unknown, HTMLElement>(Array.from(this.entries, ([item, entry]) => [entry, item]));
    this.entries = new Map();
    this.#wrappers.clear();
    const drawRow = (row: MenuRow) => {
      if (row === 'separator') return createSeparator();
      // The heading is its group's name, so screen readers need not come across it again.
      if (!isEntry(row)) return createMenuPart('popup-menu-heading', { 'aria-hidden': 'true' }, row.heading);
      const item = drawItem(row, style, earlier.get(pairs.get(row)));
      this.entries.set(item, row);
      return item;
    };

    const sections = splitIntoRuns(rows, (row) => !isEntry(row));
    const content = sections.flatMap((section) => this.#drawSection(section, drawRow));
    setChildren(this.#list, [...this.#leading, ...this.#inBatches(content)]);
  }

  /** Draws a heading or a separator, and the items up to the next one. */
  #drawSection(rows: MenuRow[], drawRow: (row: MenuRow) => HTMLElement): HTMLElement[] {
    const heading = headingOf(rows[0]);
    const runs = splitIntoRuns(rows, (row, [first]) => radioGroupOf(row) !== radioGroupOf(first));
    // A heading with nothing under it but one set of radio items is their group.
    const isOneGroup = heading !== undefined && runs.length <= 2 && runs[0]?.length === 1;
    const members = runs.flatMap((run) => {
      const elements = run.map(drawRow);
      return isOneGroup || radioGroupOf(run[0]) === undefined ? elements : this.#group('popup-menu-radios', elements);
    });
    return heading === undefined ? members : [this.#group('popup-menu-group', members, heading)];
  }

  #group(className: string, members: HTMLElement[], label?: string): HTMLElement {
    const group = this.#wrap(className, 'group', this.#inBatches(members));
    setAttribute(group, 'aria-label', label);
    return group;
  }

  /** Beyond the first rows, only the batches in view are laid out. */
  #inBatches(elements: HTMLElement[]): HTMLElement[] {
    let rowCount = 0;
    const [first = [], ...later] = splitIntoRuns(elements, (element) => {
      rowCount = rowCount >= batchSize ? 0 : rowCount + rowCountOf(element);
      return rowCount === 0;
    });
    const batches = later.map((members) => {
      const batch = this.#wrap('popup-menu-batch', 'none', members);
      const height = members.reduce((sum, member) => sum + rowCountOf(member) * rowHeight, 0);
      batch.style.setProperty('contain-intrinsic-height', `auto ${height}rem`);
      return batch;
    });
    return [...first, ...batches];
  }

  /** Puts elements in a wrapper: the one that they were in before the update, if it is still free. */
  #wrap(className: string, role: string, members: HTMLElement[]): HTMLElement {
    const isFree = (parent: HTMLElement | null) => parent?.className === className && !this.#wrappers.has(parent);
    const wrapper =
      members.map(({ parentElement }) => parentElement).find(isFree) ?? createMenuPart(className, { role });
    this.#wrappers.add(wrapper);
    setChildren(wrapper, members);
    return wrapper;
  }
}
