/** What a `ToastQueue` tells of a toast whose turn has come. */
export interface Queued {
  onTurn(): void;
}

/** Who shows and who waits, for toasts. Each place shows a few at once, in the order in which they were raised. */
export class ToastQueue<Place> {
  readonly #lines = new Map<Place, { showing: Set<Queued>; waiting: Set<Queued> }>();
  readonly #limit: () => number;
  #isAdvancing = false;

  /** `limit` says how many show in each place. Call `advance` when it changes. */
  constructor(limit: () => number) {
    this.#limit = limit;
  }

  /** Puts a toast at the back of a place's line, and out of any other. */
  add(toast: Queued, place: Place): void {
    this.remove(toast);
    const line = this.#lines.get(place) ?? { showing: new Set(), waiting: new Set() };
    this.#lines.set(place, line);
    line.waiting.add(toast);
    this.advance();
  }

  remove(toast: Queued): void {
    for (const { showing, waiting } of this.#lines.values()) {
      showing.delete(toast);
      waiting.delete(toast);
    }
    this.advance();
  }

  /** Gives a turn to each toast that has room. A lower limit takes none off the screen. */
  advance(): void {
    // A toast that ends in its own turn only makes room, so nothing recurses.
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    try {
      for (let toast = this.#admitNext(); toast; toast = this.#admitNext()) toast.onTurn();
    } finally {
      this.#isAdvancing = false;
    }
  }

  #admitNext(): Queued | undefined {
    for (const { showing, waiting } of this.#lines.values()) {
      if (showing.size >= this.#limit()) continue;
      const [next] = waiting;
      if (!next) continue;
      waiting.delete(next);
      showing.add(next);
      return next;
    }
    return undefined;
  }
}
