import { rootOf } from '../platform/dom/nodes.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { activeElement } from '../platform/focus/active-element.js';
import { focus, reveal } from '../platform/focus/focus.js';
import type { LabelledChoice, Section } from '../ui/choices.js';
import { createIconFactory } from '../ui/icons.js';
import { createListKeyHandler } from '../ui/list-keys.js';
import { createChoiceText } from './choice-text.js';
import { appearanceOf, looksTheSame, matchChoices, type ChoiceMatches } from './match-choices.js';
import type { FieldMessages } from './words.js';

/** How many choices are laid out together. */
const batchSize = 100;
/** The estimated height of a row that has not been laid out yet, in rem. */
const rowHeight = 3;

type RowControl = HTMLButtonElement | HTMLInputElement;

interface Row<Control> {
  choice: LabelledChoice;
  readonly control: Control;
}

/** What makes a list of buttons differ from one of checkboxes or radios. */
interface ListKind<Control> {
  /** Unique in the page. */
  readonly id: string;
  readonly strings: FieldMessages;
  /** The app's classes for a row, which replace our look. */
  readonly rowClass: string;
  /** The browser gives radios their one tab stop and their arrow keys. */
  readonly hasNativeKeys?: boolean;
  /** Makes a row's control, and the element that holds its icon and text, which may be the same. */
  makeRow(): { control: Control; row: HTMLElement };
  /** Whether Enter on a row answers at once, so that focus must not move to a row that only looks the same. */
  readonly answersAtOnce?: boolean;
  /** Runs once the rows have their new choices, and before focus is placed. */
  onRows?(matches: ChoiceMatches): void;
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
  /** Shown instead of the rows while there are none. It holds focus in the meantime. */
  readonly #status = create('p', 'popup-list-status');
  #tabStop = this.#status;
  #appearance: unknown[] | undefined;
  #onKey: ((event: KeyboardEvent) => void) | undefined;

  constructor(kind: ListKind<Control>) {
    this.#kind = kind;
    this.#status.setAttribute('role', 'status');
    this.#status.append(create('span', 'popup-spinner'), kind.strings.loading);
    this.#status.tabIndex = 0;
    this.#box.tabIndex = -1; // Firefox makes every scroll container a tab stop.
    this.element.append(this.#status, this.#box);
    this.element.addEventListener('keydown', (event) => this.#onKey?.(event));
    this.#box.addEventListener('focusin', ({ target }) => {
      const row = this.rows.find(({ control }) => control === target);
      if (row) this.#moveTabStop(row.control);
    });
  }

  /** Where focus goes when it enters the list. */
  get tabStop(): HTMLElement {
    return this.#tabStop;
  }

  /** Shows these choices. Focus stays on the same choice or, if that has gone, at the same position. */
  show(sections: Section[]): void {
    const before = { tabStop: this.#tabStop, index: this.rows.findIndex(({ control }) => control === this.#tabStop) };
    const earlier = this.rows[before.index]?.choice;
    const hadFocus = activeElement(rootOf(this.element)) === before.tabStop;
    const wantsFocus = this.element.querySelector('[autofocus]') !== null;

    const choices = sections.flatMap((section) => section.choices);
    const matches = matchChoices(
      this.rows.map(({ choice }) => choice),
      choices,
    );
    const appearance = appearanceOf(sections);
    // Rows that stay keep a press that is under way, and the list keeps its scroll position.
    const staysInPlace = ({ choice }: Row<Control>, index: number) => matches.find(choice) === choices[index];
    if (looksTheSame(this.#appearance, appearance) && this.rows.every(staysInPlace)) {
      for (const row of this.rows) row.choice = matches.find(row.choice) ?? row.choice;
    } else this.#build(sections);
    this.#appearance = appearance;
    this.#kind.onRows?.(matches);

    const enabled = this.rows.filter(({ choice }) => !choice.disabled);
    const match = matches.find(earlier);
    const place = match ? choices.indexOf(match) : before.index;
    const findNearestRow = () => this.rows.slice(place).find(({ choice }) => !choice.disabled) ?? enabled.at(-1);
    const findInitialRow = () =>
      enabled.find((row) => this.#kind.isStart(row)) ?? enabled.find(({ choice }) => !choice.destructive) ?? enabled[0];
    const next = earlier ? findNearestRow() : findInitialRow();

    const { noChoices, chooseAgain } = this.#kind.strings;
    const isStillAsking = before.tabStop === this.#status && this.#status.textContent === chooseAgain;
    const mustChooseAgain = next && this.#kind.answersAtOnce && (isStillAsking || matches.isAmbiguous(earlier));
    if (next) this.#status.textContent = mustChooseAgain ? chooseAgain : '';
    else this.#status.textContent = noChoices;
    this.#moveTabStop(next && !mustChooseAgain ? next.control : this.#status);
    this.element.querySelector('[autofocus]')?.removeAttribute('autofocus');
    this.#tabStop.toggleAttribute('autofocus', wantsFocus);
    if (!this.#kind.hasNativeKeys) {
      this.#onKey = createListKeyHandler(enabled.map(({ control }) => control));
      // The toolbar role tells users that arrow keys work. It has no label, because the dialog's name describes it.
      setAttribute(this.#box, 'role', next && 'toolbar');
      setAttribute(this.#box, 'aria-orientation', next && 'vertical');
    }
    if (!hadFocus) return;
    focus(this.#tabStop);
    if (!earlier || mustChooseAgain) reveal(this.#tabStop);
  }

  #build(sections: Section[]): void {
    // If one row has an icon, the others leave room for it.
    const hasIcons = sections.some(({ choices }) => choices.some(({ icon }) => icon));
    const createIcon = createIconFactory('popup-choice-icon');
    const rows: Row<Control>[] = [];
    const makeRow = (choice: LabelledChoice) => {
      const { control, row } = this.#kind.makeRow();
      const { rowClass } = this.#kind;
      const ownClass = choice.destructive ? 'popup-choice popup-destructive' : 'popup-choice';
      row.className = rowClass ? `popup-choice-row ${rowClass}` : ownClass;
      if (rowClass && choice.destructive) row.toggleAttribute('data-destructive', true);
      if (hasIcons) row.append(createIcon(choice.icon));
      row.append(createChoiceText(choice, control, `${this.#kind.id}-hint-${rows.length}`));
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

  #moveTabStop(tabStop: HTMLElement): void {
    if (!this.#kind.hasNativeKeys || this.#tabStop === this.#status) this.#tabStop.tabIndex = -1;
    this.#tabStop = tabStop;
    tabStop.tabIndex = 0;
  }
}
