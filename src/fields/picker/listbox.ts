import { clamp } from '../../platform/clamp.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import { setChildren } from '../../platform/dom/set-children.js';
import type { LabelledChoice } from '../../ui/choices.js';
import { createIconFactory } from '../../ui/icons.js';
import { createChoiceText } from '../choice-text.js';
import { withHeadings, type Entry, type Heading, type Option } from './entries.js';
import { VirtualList } from './virtual-list.js';

/** What a listbox needs from its picker. */
interface ListboxOwner {
  /** Unique in the page. */
  readonly id: string;
  /** The element that has focus, and so points at the active option. */
  readonly combobox: HTMLElement;
  /** Only a picker with `multiple` has this. */
  readonly isChecked: ((choice: LabelledChoice) => boolean) | undefined;
  onClick(option: Option): void;
}

export function createElement(tag: string, className: string, role?: string): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  setAttribute(element, 'role', role);
  return element;
}

/** The options of a picker. It never takes focus: one option is active, and the combobox points at that one. */
export class Listbox {
  /** The options that match the query. */
  options: Option[] = [];
  active: Option | undefined;
  /** Whether rows leave room for an icon. */
  hasIcons = false;
  readonly #owner: ListboxOwner;
  readonly #list: VirtualList<Entry>;
  readonly #createIcon = createIconFactory('popup-choice-icon');
  #entries: Entry[] = [];
  #groups = new Map<Heading, HTMLElement>();
  #rowCount = 0;
  #pointerAt = '';

  constructor(owner: ListboxOwner, signal: AbortSignal) {
    this.#owner = owner;
    this.#list = new VirtualList<Entry>(
      {
        createRow: (entry) => (entry.choice ? this.#createOption(entry) : this.#createHeading(entry)),
        placeRows: (parent, rows) => this.#placeRows(parent, rows),
      },
      signal,
    );
    // Firefox makes every scroll container a tab stop.
    Object.assign(this.element, { id: owner.id, className: 'popup-options', tabIndex: -1 });
    this.element.setAttribute('role', 'listbox');
    setAttribute(this.element, 'aria-multiselectable', owner.isChecked && 'true');
  }

  get element(): HTMLElement {
    return this.#list.element;
  }

  /** The height that the options would need without scrolling, in px. */
  get fullHeight(): number {
    return this.#list.fullHeight;
  }

  /** Replaces the options. With `reveal`, it scrolls to the active one. */
  show(options: Option[], active: Option | undefined, reveal: boolean): void {
    this.options = options;
    this.#entries = withHeadings(options);
    this.activate(active, reveal);
  }

  /** Makes this the active option, and brings the state of every row up to date. */
  activate(option: Option | undefined, reveal: boolean): void {
    this.active = option;
    this.#list.show(this.#entries, option, reveal);
  }

  /** Moves by this many enabled options. A single step wraps around, and a longer one stops at the end. */
  move(steps: number): void {
    const enabled = this.options.filter(({ choice }) => !choice.disabled);
    const start = steps > 0 ? -1 : enabled.length;
    const index = (this.active ? enabled.indexOf(this.active) : start) + steps;
    this.activate(
      enabled.at(Math.abs(steps) === 1 ? index % enabled.length : clamp(index, 0, enabled.length - 1)),
      true,
    );
  }

  #createHeading({ label }: Heading): HTMLElement {
    const row = Object.assign(createElement('div', 'popup-group-label'), { textContent: label });
    row.setAttribute('aria-hidden', 'true'); // Its group has the same name, even while this row is not rendered.
    return row;
  }

  #createOption(option: Option): HTMLElement {
    const { choice } = option;
    const row = createElement('div', choice.destructive ? 'popup-option popup-destructive' : 'popup-option', 'option');
    row.id = `${this.#owner.id}-${++this.#rowCount}`;
    if (this.#owner.isChecked) row.append(createElement('span', 'popup-option-check'));
    if (this.hasIcons) row.append(this.#createIcon(choice.icon));
    row.append(createChoiceText(choice, row, `${row.id}-hint`));
    if (choice.disabled) {
      row.setAttribute('aria-disabled', 'true');
      return row;
    }
    row.addEventListener('click', () => this.#owner.onClick(option));
    row.addEventListener('pointermove', (event) => this.#onPointerMove(event, option));
    return row;
  }

  #onPointerMove({ clientX, clientY, pointerType }: PointerEvent, option: Option): void {
    // Browsers also send this event when rows move under a pointer that is still, as they do when the user types.
    const before = this.#pointerAt;
    this.#pointerAt = `${clientX} ${clientY}`;
    const hasMoved = before !== '' && before !== this.#pointerAt;
    if (hasMoved && pointerType !== 'touch' && option !== this.active) this.activate(option, false);
  }

  #placeRows(parent: HTMLElement, rows: Map<Entry, HTMLElement>): void {
    const groups = new Map<Heading, HTMLElement>();
    const childrenOf = new Map<HTMLElement, HTMLElement[]>([[parent, []]]);
    for (const [entry, row] of rows) {
      const heading = entry.choice ? entry.heading : entry;
      if (heading && !groups.has(heading)) {
        const group = this.#groups.get(heading) ?? createElement('div', '', 'group');
        group.setAttribute('aria-label', heading.label);
        groups.set(heading, group);
        childrenOf.set(group, []).get(parent)?.push(group);
      }
      childrenOf.get((heading && groups.get(heading)) ?? parent)?.push(row);
    }
    this.#groups = groups;
    for (const [element, children] of childrenOf) setChildren(element, children);
    this.#markRows(rows);
  }

  #markRows(rows: Map<Entry, HTMLElement>): void {
    let index = -1;
    for (const [entry, row] of rows) {
      if (!entry.choice) continue;
      index = this.options.indexOf(entry, index + 1);
      row.toggleAttribute('data-active', entry === this.active);
      row.setAttribute('aria-selected', String(this.#owner.isChecked?.(entry.choice) ?? entry === this.active));
      // A screen reader cannot count options that have no element.
      row.setAttribute('aria-posinset', String(index + 1));
      row.setAttribute('aria-setsize', String(this.options.length));
    }
    setAttribute(this.#owner.combobox, 'aria-activedescendant', this.active && rows.get(this.active)?.id);
  }
}
