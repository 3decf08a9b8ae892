/** Where a request stands. */
export type SlotState = 'waiting' | 'open' | 'suspended' | 'ended';

/** What a request does when another is showing. */
export type WhenBusy = 'auto' | 'queue' | 'stack' | 'replace' | 'reject';

/** A request, as the slot sees it. */
export interface Occupant {
  /** Takes up a new state. One that was over before its news could be delivered is skipped. Must not throw. */
  enter(state: SlotState): void;
  /** Whether this request, now showing, may be the one that asks for `other`. */
  mayBeAsking(other: this): boolean;
}

/** One storey of the stack: who has it, and who comes next. Its line runs out before the storey below resumes. */
interface Level<T> {
  holder: T | undefined;
  readonly line: Set<T>;
  /** Kept, since a fresh iterator would step over every deleted entry again. */
  readonly next: Iterator<T, undefined>;
}

const maxWaiting = 10_000;
const maxStacked = 100;

/**
 * Decides who shows, who waits and who is suspended.
 *
 * A call changes the books at once, and then tells each occupant. A call made while one is being told only adds to
 * the news, so occupants hear one thing at a time, the one leaving before the one arriving, and nothing recurses.
 */
export class Slot<T extends Occupant> {
  readonly #levels: Level<T>[] = [];
  readonly #waiting = new Map<T, Level<T>>();
  readonly #news = new Map<T, SlotState>();
  #isTelling = false;

  /** The request that is showing. */
  get current(): T | undefined {
    return this.#levels.at(-1)?.holder;
  }

  /** The suspended requests, oldest first, and then the one that is showing. */
  get stack(): T[] {
    return this.#levels.flatMap((level) => level.holder ?? []);
  }

  /** The waiting requests, in the order in which they will show. */
  get waiting(): T[] {
    return this.#levels.toReversed().flatMap((level) => [...level.line]);
  }

  /** Admits a request, or says why not. */
  request(item: T, whenBusy: WhenBusy): 'busy' | 'limit' | undefined {
    const top = this.#levels.at(-1);
    const other = top?.holder;
    if (whenBusy === 'auto') whenBusy = other?.mayBeAsking(item) ? 'stack' : 'queue';

    if (!other || whenBusy === 'stack') {
      if (this.#levels.length >= maxStacked) return 'limit';
      if (other) this.#news.set(other, 'suspended');
      const line = new Set<T>();
      const level = { holder: item, line, next: line.values() };
      this.#levels.push(level);
      this.#open(level, item);
    } else if (whenBusy === 'replace') {
      this.#news.set(other, 'ended');
      this.#open(top, item);
    } else if (whenBusy === 'queue') {
      if (this.#waiting.size >= maxWaiting) return 'limit';
      top.line.add(item);
      this.#waiting.set(item, top);
      this.#news.set(item, 'waiting');
    } else {
      return 'busy';
    }
    this.#tell();
    return undefined;
  }

  /** Ends a request, wherever it stands, and lets the next one in. */
  release(item: T): void {
    this.#waiting.get(item)?.line.delete(item);
    this.#waiting.delete(item);
    this.#news.set(item, 'ended');

    const wasShowing = item === this.current;
    for (const level of this.#levels) if (level.holder === item) level.holder = undefined;
    // A level whose holder ended while it was suspended keeps its line until the levels above are gone.
    for (let top; wasShowing && (top = this.#levels.at(-1)); this.#levels.pop()) {
      const successor = top.holder ?? top.next.next().value;
      if (successor) {
        this.#open(top, successor);
        break;
      }
    }
    this.#tell();
  }

  #open(level: Level<T>, item: T): void {
    level.holder = item;
    level.line.delete(item);
    this.#waiting.delete(item);
    this.#news.delete(item); // To the back of the news, behind whoever makes room.
    this.#news.set(item, 'open');
  }

  #tell(): void {
    if (this.#isTelling) return;
    this.#isTelling = true;
    for (const [item, state] of this.#news) {
      this.#news.delete(item);
      item.enter(state);
    }
    this.#isTelling = false;
  }
}
