import { rootOf } from '../platform/dom/nodes.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { activeElement, focus, reveal } from '../platform/focus/focus.js';
import { textOf } from '../shared/text.js';
import { successorsIn, type LabelledChoice, type Section } from '../ui/choices.js';
import { iconMaker } from '../ui/icons.js';
import { listKeys } from '../ui/list-keys.js';
import type { FieldMessages } from './words.js';

/** How many choices are laid out together. */
const batchSize = 100;
/** What a row is taken to need until it has been laid out, in rem. */
const rowHeight = 3;

type RowControl = HTMLButtonElement | HTMLInputElement;

interface Row<Control> {
  readonly choice: LabelledChoice;
  readonly control: Control;
}

/** What makes a list of buttons differ from one of checkboxes or radios. */
interface ListKind<Control> {
  /** Unique in the page. */
  readonly id: string;
  readonly words: FieldMessages;
  /** The browser gives radios their one tab stop and their arrow keys. */
  readonly hasNativeKeys?: boolean;
  /** Makes a row's control, and the element that holds its icon and text, which may be the same. */
  makeRow(choice: LabelledChoice): { control: Control; row: HTMLElement };
  /** Whether focus should start here. */
  isStart(row: Row<Control>): boolean;
}

function create(tag: string, className: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className });
}

/** Rows to choose from, with one tab stop. They are made without templates, since there may be thousands. */
export class ChoiceList<Control extends RowControl> {
  readonly element = create('div', 'popup-list');
  rows: Row<Control>[] = [];
  readonly #kind: ListKind<Control>;
  readonly #box = create('div', 'popup-choices');
  /** Stands in for the rows while there are none, and holds their focus. */
  readonly #status = create('p', 'popup-list-status');
  #stop = this.#status;
  #onKey: ((event: KeyboardEvent) => void) | undefined;

  constructor(kind: ListKind<Control>) {
    this.#kind = kind;
    this.#status.setAttribute('role', 'status');
    this.#status.append(create('span', 'popup-spinner'), kind.words.loading);
    this.#status.tabIndex = 0;
    this.#box.tabIndex = -1; // Firefox makes a tab stop of whatever scrolls.
    this.element.append(this.#status, this.#box);
    this.#box.addEventListener('keydown', (event) => this.#onKey?.(event));
    this.#box.addEventListener('focusin', ({ target }) => {
      const row = this.rows.find(({ control }) => control === target);
      if (row) this.#moveStop(row.control);
    });
  }

  /** Where focus goes when it enters the list. */
  get stop(): HTMLElement {
    return this.#stop;
  }

  /** Shows these in place of what it had. Focus stays on its choice, or if that has gone, in its place. */
  show(sections: Section[]): void {
    const before = { stop: this.#stop, index: this.rows.findIndex(({ control }) => control === this.#stop) };
    const earlier = this.rows[before.index]?.choice;
    const hadFocus = activeElement(rootOf(this.element)) === before.stop;
    const wantsFocus = this.element.querySelector('[autofocus]') !== null;

    this.#build(sections);
    const enabled = this.rows.filter(({ choice }) => !choice.disabled);
    const successor = earlier ? successorsIn(this.rows.map(({ choice }) => choice))(earlier) : -1;
    const place = successor >= 0 ? successor : before.index;
    const next = earlier
      ? (this.rows.slice(place).find(({ choice }) => !choice.disabled) ?? enabled.at(-1))
      : (enabled.find((row) => this.#kind.isStart(row)) ??
        enabled.find(({ choice }) => !choice.destructive) ??
        enabled[0]);

    this.#status.textContent = next ? '' : this.#kind.words.noChoices;
    this.#moveStop(next?.control ?? this.#status);
    this.#status.removeAttribute('autofocus');
    this.#stop.toggleAttribute('autofocus', wantsFocus);
    if (!this.#kind.hasNativeKeys) {
      this.#onKey = listKeys(enabled.map(({ control }) => control));
      // A toolbar is the role that promises arrow keys among buttons. The dialog has just said what the list is for.
      setAttribute(this.#box, 'role', next && 'toolbar');
      setAttribute(this.#box, 'aria-orientation', next && 'vertical');
    }
    if (!hadFocus) return;
    focus(this.#stop);
    if (!earlier) reveal(this.#stop);
  }

  #build(sections: Section[]): void {
    // If one row has an icon, the others leave room for it.
    const hasIcons = sections.some(({ choices }) => choices.some(({ icon }) => icon));
    const drawIcon = iconMaker('popup-choice-icon');
    const rows: Row<Control>[] = [];
    const makeRow = (choice: LabelledChoice) => {
      const { control, row } = this.#kind.makeRow(choice);
      row.className = choice.destructive ? 'popup-choice popup-destructive' : 'popup-choice';
      if (hasIcons) row.append(drawIcon(choice.icon));
      row.append(textOf(choice.label));
      if (choice.disabled) control.disabled = true;
      if (!this.#kind.hasNativeKeys) control.tabIndex = -1;
      rows.push({ choice, control });
      return row;
    };

    const content = unmasked(document).createDocumentFragment();
    for (const [index, { label, choices }] of sections.entries()) {
      const section = content.appendChild(this.#makeSection(label, index));
      for (let start = 0; start < choices.length; start += batchSize) {
        const members = choices.slice(start, start + batchSize);
        // Beyond the first rows, only the batches in view are laid out, so thousands of choices open at once.
        const batch = document.createElement('div');
        if (rows.length >= batchSize) {
          batch.className = 'popup-batch';
          batch.style.setProperty('contain-intrinsic-height', `auto ${members.length * rowHeight}rem`);
        }
        batch.append(...members.map(makeRow));
        section.append(batch);
      }
    }
    this.rows = rows;
    this.#box.replaceChildren(content);
  }

  #makeSection(label: string | undefined, index: number): HTMLElement {
    const section = create('div', 'popup-group');
    if (label === undefined) return section;
    const id = `${this.#kind.id}-group-${index}`;
    section.setAttribute('role', 'group');
    section.setAttribute('aria-labelledby', id);
    section.append(Object.assign(create('div', 'popup-group-label'), { id, textContent: label }));
    return section;
  }

  #moveStop(stop: HTMLElement): void {
    if (!this.#kind.hasNativeKeys || this.#stop === this.#status) this.#stop.tabIndex = -1;
    this.#stop = stop;
    stop.tabIndex = 0;
  }
}
