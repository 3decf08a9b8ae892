import { isObject } from '../../platform/is-object.js';
import { textOf } from '../../shared/text.js';
import type { LabelledChoice } from '../../ui/choices.js';
import { copyKeyOf, type ChoiceMatches } from '../match-choices.js';

/**
 * Identifies a choice across the replies of a search function, whose values are new objects each time. A label alone
 * is not enough, because each reply may hold a different person of that name.
 */
function replyKeyOf({ label, value }: LabelledChoice): unknown {
  const key = copyKeyOf(value);
  return isObject(value) && typeof key === 'string' ? `${key}\0${textOf(label)}` : key;
}

const valueOf = ({ value }: LabelledChoice) => value;

/** The checked choices of a picker with `multiple`, whether or not they match the query. */
export class CheckedChoices {
  #checked = new Map<unknown, LabelledChoice>();
  /** The initial values that no list has offered yet. They count as checked. */
  #unseen: unknown[];
  #keyOf: (choice: LabelledChoice) => unknown = valueOf;
  /** The whole list, if the picker has one. The answer is in its order. */
  #list: LabelledChoice[] | undefined;
  /** The keys of the choices that the user has left different from how they started. */
  readonly #changed = new Set<unknown>();

  constructor(initial: readonly unknown[]) {
    this.#unseen = [...new Set(initial)];
  }

  get count(): number {
    return this.#checked.size + this.#unseen.length;
  }

  get isDirty(): boolean {
    return this.#changed.size > 0;
  }

  get values(): unknown[] {
    if (this.#list) return [...new Set(this.#list.filter((choice) => this.has(choice)).map(valueOf))];
    return [...this.#unseen, ...this.choices.map(valueOf)];
  }

  get choices(): LabelledChoice[] {
    return [...this.#checked.values()];
  }

  has(choice: LabelledChoice): boolean {
    return this.#checked.has(this.#keyOf(choice));
  }

  toggle(choice: LabelledChoice): void {
    const key = this.#keyOf(choice);
    if (!this.#checked.delete(key)) this.#checked.set(key, choice);
    if (!this.#changed.delete(key)) this.#changed.add(key);
  }

  /** Moves the ticks to a new whole list, and returns the initial values that it does not offer. */
  useList(list: LabelledChoice[], matches: ChoiceMatches | undefined): unknown[] {
    const kept = this.choices.flatMap((choice) => matches?.find(choice) ?? []);
    this.#list = list;
    this.#setChecked(kept, valueOf);
    if (list.length === 0) return [];
    this.#checkUnseen(list, (value) => value);
    return this.#unseen.splice(0);
  }

  /** Takes in a reply of the search function, and returns the checked choices that are not in it. */
  useReply(reply: LabelledChoice[]): LabelledChoice[] {
    this.#list = undefined;
    this.#setChecked(this.choices, replyKeyOf);
    this.#checkUnseen(reply, copyKeyOf);
    const offered = new Set(this.#checked.size > 0 ? reply.map(replyKeyOf) : []);
    return this.choices.filter((choice) => !offered.has(replyKeyOf(choice)));
  }

  #setChecked(choices: LabelledChoice[], keyOf: (choice: LabelledChoice) => unknown): void {
    this.#keyOf = keyOf;
    this.#checked = new Map(choices.map((choice) => [keyOf(choice), choice]));
  }

  #checkUnseen(choices: LabelledChoice[], keyOf: (value: unknown) => unknown): void {
    if (this.#unseen.length === 0) return;
    const unseen = new Map(this.#unseen.map((value) => [keyOf(value), value]));
    for (const choice of choices) {
      if (unseen.delete(keyOf(choice.value))) this.#checked.set(this.#keyOf(choice), choice);
    }
    this.#unseen = [...unseen.values()];
  }
}
