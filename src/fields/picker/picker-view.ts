import { setAttribute } from '../../platform/dom/set-attribute.js';
import { focus } from '../../platform/focus/focus.js';
import { fillIn } from '../../shared/words/messages.js';
import type { LabelledChoice } from '../../ui/choices.js';
import { createInput, setAttributes } from '../inputs/input.js';
import type { Option } from './entries.js';
import { createElement, Listbox } from './listbox.js';
import type { PickerMessages } from './words.js';

/** How many options each key moves by. */
const stepsByKey: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** These keys move the caret, so they move through the list only while the field is empty. */
const stepsWithNoText: Partial<Record<string, number>> = { Home: -Infinity, End: Infinity };

/** While it is `loading`, any options on screen are those of an older query. */
export type PickerStatus = { kind: 'loading' | 'ready' } | { kind: 'failed'; message: string };

interface ViewOwner {
  readonly id: string;
  readonly strings: PickerMessages;
  readonly isChecked: ((choice: LabelledChoice) => boolean) | undefined;
  onQuery(query: string): void;
  onChoose(choice: LabelledChoice): void;
  onRetry(): void;
}

/** A search field above a listbox, with the roles and keys of ARIA's combobox pattern. */
export class PickerView {
  readonly element = createElement('div', 'popup-picker');
  readonly input = createInput('text');
  readonly listbox: Listbox;
  readonly #owner: ViewOwner;
  readonly #results = createElement('div', 'popup-picker-results');
  /** It is always announced, but seen only while there are no options. */
  readonly #message = createElement('p', '', 'status');
  readonly #retry = createElement('button', 'popup-button');
  #status: PickerStatus = { kind: 'loading' };

  constructor(owner: ViewOwner, signal: AbortSignal) {
    const { id, strings, isChecked } = owner;
    const { input } = this;
    this.#owner = owner;
    const onClick = (option: Option) => this.#choose(option);
    this.listbox = new Listbox({ id: `${id}-list`, combobox: input, isChecked, onClick }, signal);
    setAttributes(input, {
      id,
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-controls': this.listbox.element.id,
      'aria-expanded': 'true',
      'data-stays-expanded': '',
      placeholder: strings.search,
      autocomplete: 'off',
      autocapitalize: 'none',
      autocorrect: 'off',
      spellcheck: 'false',
      autofocus: '',
    });
    input.addEventListener('input', () => owner.onQuery(input.value.trim()));
    input.addEventListener('keydown', (event) => this.#onKeyDown(event));

    this.#message.dir = 'auto';
    Object.assign(this.#retry, { type: 'button', textContent: strings.retry });
    this.#retry.addEventListener('click', () => {
      focus(input); // The button is about to be hidden.
      owner.onRetry();
    });
    // A press on the list must not take focus from the field, which on a phone would close the keyboard.
    this.listbox.element.addEventListener('mousedown', (event) => event.preventDefault());

    const field = createElement('div', 'popup-picker-field');
    field.append(input, createElement('span', 'popup-picker-icon'), createElement('span', 'popup-spinner'));
    const notice = createElement('div', 'popup-picker-notice');
    notice.append(this.#message, this.#retry);
    this.#results.append(this.listbox.element, notice);
    this.element.append(field, this.#results);
    this.setStatus(this.#status);
  }

  /** Makes the list no taller than its present options need. */
  fitToOptions(): void {
    this.#results.style.setProperty('--_full-height', `${this.listbox.fullHeight}px`);
  }

  setButtonClass(className: string): void {
    this.#retry.className = className;
  }

  setStatus(status: PickerStatus): void {
    const { listbox } = this;
    this.#status = status;
    if (status.kind === 'loading') listbox.activate(undefined, false);
    this.element.dataset.status = status.kind;
    this.element.toggleAttribute('data-empty', listbox.options.length === 0);
    setAttribute(listbox.element, 'aria-busy', status.kind === 'loading' ? 'true' : undefined);
    this.#retry.hidden = status.kind !== 'failed';
    const text = this.#describeStatus();
    if (text !== this.#message.textContent) this.#message.textContent = text;
  }

  #describeStatus(): string {
    const { strings } = this.#owner;
    const count = this.listbox.options.length;
    if (this.#status.kind === 'failed') return this.#status.message || strings.searchFailed;
    if (this.#status.kind === 'loading') return count === 0 ? strings.loading : '';
    if (count > 0) return fillIn(strings.resultCount, count);
    return this.input.value.trim() === '' ? strings.noChoices : strings.noResults;
  }

  #choose(option: Option): void {
    if (this.input.readOnly) return;
    this.#owner.onChoose(option.choice);
    this.listbox.activate(option, false);
  }

  #onKeyDown(event: KeyboardEvent): void {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends a composition before its keydown
    if (event.isComposing || event.keyCode === 229) return;
    const { key } = event;
    const { kind } = this.#status;
    const { active } = this.listbox;
    if (key === 'Enter') {
      event.preventDefault();
      if ((event.ctrlKey || event.metaKey) && this.#owner.isChecked) this.input.form?.requestSubmit();
      else if (kind === 'failed') this.#owner.onRetry();
      else if (kind === 'ready' && active && !event.repeat) this.#choose(active);
      return;
    }
    const steps = stepsByKey[key] ?? (this.input.value === '' ? stepsWithNoText[key] : undefined);
    if (!steps || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (kind === 'ready' && !this.input.readOnly) this.listbox.move(steps);
  }
}
