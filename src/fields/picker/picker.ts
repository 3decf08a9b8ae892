import { afterPaint } from '../../platform/lifetime.js';
import { checkInitialChoice, type ChoiceSearch, type LabelledChoice, type Section } from '../../ui/choices.js';
import { ChoiceFeed, type ChoiceSource } from '../choice-feed.js';
import { appearanceOf, copyKeyOf, looksTheSame, matchChoices, warnOfLostChoice } from '../match-choices.js';
import type { CheckedChoices } from './checked-choices.js';
import { filterOptions, findBestOption, foldedTextOf, optionsOf, type Option } from './entries.js';
import { PickerView, type PickerStatus } from './picker-view.js';
import { RemoteSearch } from './remote-search.js';
import type { PickerMessages } from './words.js';

/** What a picker needs from the popup around it. */
interface PickerOwner {
  /** Unique in the page. */
  readonly id: string;
  readonly strings: PickerMessages;
  /** Names the call in a message to the developer. */
  readonly subject: string;
  /** The value of the option that is active at first. */
  readonly initial: unknown;
  /** Only a picker with `multiple` has this. */
  readonly checked: CheckedChoices | undefined;
  /** The user has chosen this with Enter or a click. */
  onChoose(choice: LabelledChoice): void;
  /** The choices have changed, by a search or an update. */
  onChange(): void;
  /** Ends the popup, and rejects the call. */
  readonly fail: (error: unknown) => void;
}

/** Decides which options a picker shows: those of a list that match the query, or the reply of a search function. */
export class Picker {
  readonly view: PickerView;
  /** True from an update that lost track of the user's choice, until the user chooses again. */
  isChoiceLost = false;
  readonly #owner: PickerOwner;
  readonly #signal: AbortSignal;
  readonly #feed: ChoiceFeed;
  readonly #remote: RemoteSearch;
  #search: ChoiceSearch | undefined;
  /** The whole list, or the latest reply. It is `undefined` until the first has come. */
  #options: Option[] | undefined;
  #appearance: unknown[] | undefined;
  #query = '';
  /** The choice that was active when an update repeated the search. */
  #activeBeforeUpdate: LabelledChoice | undefined;

  constructor(owner: PickerOwner, signal: AbortSignal) {
    const { id, strings, checked } = owner;
    this.#owner = owner;
    this.#signal = signal;
    this.view = new PickerView(
      {
        id,
        strings,
        isChecked: checked && ((choice) => checked.has(choice)),
        onQuery: (query) => this.#onQuery(query),
        onRetry: () => this.#startSearch('now'),
        onChoose: (choice) => {
          this.isChoiceLost = false;
          owner.onChoose(choice);
        },
      },
      signal,
    );
    this.#feed = new ChoiceFeed((sections) => this.#showList(sections), {
      changed: () => owner.onChange(),
      fail: (error) => {
        if (!this.#search) owner.fail(error);
      },
    });
    this.#remote = new RemoteSearch(
      {
        onResults: (sections) => this.#showReply(sections),
        onFailure: (message) => this.#show([], undefined, { kind: 'failed', message }),
      },
      signal,
    );
  }

  /** Whether it is still waiting for its first list. A search function's ticks do not depend on any one reply. */
  get isLoading(): boolean {
    return !this.#search && !this.#options;
  }

  setSource(source: ChoiceSource | ChoiceSearch): void {
    const isFirst = this.isLoading;
    this.#remote.stop();
    if (typeof source === 'function') {
      this.#search = source;
      this.#activeBeforeUpdate = this.view.listbox.active?.choice ?? this.#activeBeforeUpdate;
      this.#startSearch('now');
      return;
    }
    this.#search = undefined;
    this.#feed.setChoices(source);
    // The height is set once, so that the panel does not move as the user types.
    if (isFirst && Array.isArray(source) && this.#query === '') this.view.fitToOptions();
  }

  #onQuery(query: string): void {
    if (query === this.#query) return;
    this.#query = query;
    this.#activeBeforeUpdate = undefined;
    if (this.#search) this.#startSearch('after-pause');
    else if (this.#options) this.#showBest(filterOptions(this.#options, query));
  }

  #startSearch(when: 'now' | 'after-pause'): void {
    if (!this.#search) return;
    this.view.setStatus({ kind: 'loading' });
    this.#remote.start(this.#search, this.#query, when);
  }

  #showReply(sections: Section[]): void {
    const earlier = this.#options?.map(({ choice }) => choice) ?? [];
    const offList = this.#owner.checked?.useReply(sections.flatMap(({ choices }) => choices)) ?? [];
    // With no query, the checked choices from earlier replies come first, so that they can be seen and unchecked.
    this.#options = optionsOf(this.#query === '' ? [{ choices: offList }, ...sections] : sections);
    this.#appearance = undefined;
    this.view.listbox.hasIcons = this.#options.some(({ choice }) => choice.icon);
    if (this.#activeBeforeUpdate) {
      const matches = matchChoices(
        earlier,
        this.#options.map(({ choice }) => choice),
      );
      this.#showKeeping(this.#options, matches.find(this.#activeBeforeUpdate));
    } else this.#showBest(this.#options);
    this.#activeBeforeUpdate = undefined;
    this.#owner.onChange();
  }

  #showList(sections: Section[]): void {
    if (this.#search || this.#signal.aborted) return; // A promise of choices has been overtaken.
    const { checked, initial, subject } = this.#owner;
    const earlier = this.#options ?? [];
    const { active } = this.view.listbox;
    let options = optionsOf(sections);
    const choices = options.map(({ choice }) => choice);
    const known = new Set([...earlier.map(({ choice }) => choice), ...(checked?.choices ?? [])]);
    const matches = known.size > 0 ? matchChoices([...known], choices) : undefined;
    const match = matches?.find(active?.choice);

    const lost = (checked ? checked.choices : [active?.choice]).find((choice) => matches?.isAmbiguous(choice));
    if (lost) warnOfLostChoice(subject, lost);
    this.isChoiceLost ||= lost !== undefined;
    const [unoffered] = checked?.useList(choices, matches) ?? [];
    if (earlier.length === 0 && choices.length > 0) checkInitialChoice(subject, checked ? unoffered : initial, choices);

    // Options that stay keep their rows, and so a press that is under way.
    const staysInPlace = ({ choice }: Option, index: number) => matches?.find(choice) === choices[index];
    const appearance = appearanceOf(sections);
    if (looksTheSame(this.#appearance, appearance) && earlier.every(staysInPlace)) {
      for (const option of earlier) option.choice = matches?.find(option.choice) ?? option.choice;
      options = earlier;
    }
    this.#options = options;
    this.#appearance = appearance;
    // This is done once the popup has painted, so that neither that nor the first key has to wait for it.
    afterPaint(() => this.#options?.forEach(foldedTextOf), this.#signal);

    this.view.listbox.hasIcons = choices.some(({ icon }) => icon);
    const shown = filterOptions(options, this.#query);
    if (this.view.listbox.options.length > 0) this.#showKeeping(shown, match);
    else this.#showBest(shown);
  }

  /** If the active choice has gone, none takes its place, since the user may be about to press Enter. */
  #showKeeping(options: Option[], active: LabelledChoice | undefined): void {
    this.#show(
      options,
      options.find(({ choice }) => choice === active && !choice.disabled),
    );
  }

  #showBest(options: Option[]): void {
    const { initial } = this.#owner;
    const keyOf = this.#search ? copyKeyOf : (value: unknown) => value;
    const isInitial = ({ choice }: Option) => keyOf(choice.value) === keyOf(initial) && !choice.disabled;
    const start = this.#query === '' && initial !== undefined ? options.find(isInitial) : undefined;
    this.#show(options, start ?? findBestOption(options, this.#query), undefined, true);
  }

  #show(options: Option[], active: Option | undefined, status: PickerStatus = { kind: 'ready' }, reveal = false): void {
    this.view.listbox.show(options, active, reveal);
    this.view.setStatus(status);
  }
}
