/** An item in a `ToastQueue`. `onTurn` is called when it may show. */
export interface Queued {
  onTurn(): void;
}

/** Tracks which toasts show and which wait. Each place shows a limited number, in the order they were requested. */
export class ToastQueue<Place> {
  readonly #lines = new Map<Place, { showing: Set<Queued>; waiting: Set<Queued> }>();
  readonly #limit: () => number;
  #isAdvancing = false;

  /** `limit` says how many show in each place. Call `advance` when it changes. */
  constructor(limit: () => number) {
    this.#limit = limit;
  }

  /** Adds a toast to the end of a place's queue, and removes it from any other. */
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

  /** Shows waiting toasts while there is room. Lowering the limit does not hide any that are showing. */
  advance(): void {
    // A toast may end inside `onTurn`, which calls this again. The running loop fills the room that it leaves.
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
