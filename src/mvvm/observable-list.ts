import { checkFunction } from './checks.js';
import { notifiesOwner, ObservableObject } from './observable-object.js';

/** A list that notifies once for each call that changes it, however many items the call adds or removes. */
export class ObservableList<T> extends ObservableObject {
  /** @internal */
  readonly [notifiesOwner] = true;
  #items: T[];
  #snapshot: readonly T[] | undefined;

  constructor(items: Iterable<T> = []) {
    super();
    this.#items = [...items];
  }

  /** The items. Each change produces a new array. */
  get items(): readonly T[] {
    this.#snapshot ??= [...this.#items];
    return this.#snapshot;
  }

  get length(): number {
    return this.#items.length;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items.values();
  }

  add(item: T): void {
    this.addRange([item]);
  }

  addRange(items: Iterable<T>): void {
    this.replaceRange(items, this.length);
  }

  remove(item: T): void {
    this.removeRange([item]);
  }

  /** Removes every occurrence of these items. */
  removeRange(items: Iterable<T>): void {
    const toRemove = new Set(items);
    const removed = this.#items.filter((item) => toRemove.has(item));
    this.#items = this.#items.filter((item) => !toRemove.has(item));
    this.#announce([], removed);
  }

  /** Replaces `count` items from `start` with `items`. By default it replaces the whole list. A count of 0 inserts. */
  replaceRange(items: Iterable<T>, start = 0, count = Infinity): void {
    const added = [...items];
    // `splice(start, count, ...added)` would overflow the stack with a very long list.
    const rest = this.#items.splice(start);
    for (const item of added.concat(rest.slice(count))) this.#items.push(item);
    this.#announce(added, rest.slice(0, count));
  }

  #announce(added: T[], removed: T[]): void {
    if (added.length === 0 && removed.length === 0) return;
    this.#snapshot = undefined;
    this.notify('items', { added, removed });
  }
}

/** An {@link ObservableList} that also groups its items by key. */
export class GroupedList<K, T> extends ObservableList<T> {
  readonly #keyOf: (item: T) => K;

  constructor(keyOf: (item: T) => K, items?: Iterable<T>) {
    super(items);
    checkFunction("A grouped list's keyOf", keyOf);
    this.#keyOf = keyOf;
  }

  /** The items of each key, with the keys in the order in which they first appear. */
  get groups(): ReadonlyMap<K, readonly T[]> {
    const groups = new Map<K, T[]>();
    for (const item of this) {
      const key = this.#keyOf(item);
      const group = groups.get(key) ?? [];
      group.push(item);
      groups.set(key, group);
    }
    return groups;
  }
}
