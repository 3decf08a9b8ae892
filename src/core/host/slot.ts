import { attempt } from '../../platform/report.js';
import type { WhenBusy } from '../../shared/options.js';

/** Where a request stands. */
export type SlotState = 'waiting' | 'open' | 'suspended' | 'ended';

/** A request, as the slot sees it. */
export interface SlotRequest {
  /** Takes up a new state. One that was over before it could be delivered is skipped. */
  onSlotChange(state: SlotState): void;
  /** Whether this request, now showing, may be the one that raised `other`. */
  mayHaveOpened(other: this): boolean;
}

/** One level of the stack: who holds it, and who comes next. Its queue runs out before the level below resumes. */
interface Level<T> {
  holder: T | undefined;
  readonly queue: Set<T>;
  /** Kept, since a fresh iterator would step over every deleted entry again. */
  readonly next: Iterator<T, undefined>;
}

const maxWaiting = 10_000;
const maxStacked = 100;

/**
 * Decides who shows, who waits and who is suspended.
 *
 * A call changes the order at once, and then notifies each request. A call made during a notification only queues its
 * changes, so requests hear one thing at a time, the one leaving before the one arriving, and nothing recurses.
 */
export class Slot<T extends SlotRequest> {
  readonly #levels: Level<T>[] = [];
  readonly #waiting = new Map<T, Level<T>>();
  /** The changes of state that their requests have yet to hear of, in order. */
  readonly #changes = new Map<T, SlotState>();
  #isNotifying = false;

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
    return this.#levels.toReversed().flatMap((level) => [...level.queue]);
  }

  /** Admits a request, or says why not. */
  request(item: T, whenBusy: WhenBusy): 'busy' | 'limit' | undefined {
    const top = this.#levels.at(-1);
    const other = top?.holder;
    if (whenBusy === 'auto') whenBusy = other?.mayHaveOpened(item) ? 'stack' : 'queue';

    if (!other || whenBusy === 'stack') {
      if (this.#levels.length >= maxStacked) return 'limit';
      if (other) this.#changes.set(other, 'suspended');
      const queue = new Set<T>();
      const level = { holder: item, queue, next: queue.values() };
      this.#levels.push(level);
      this.#open(level, item);
    } else if (whenBusy === 'replace') {
      this.#changes.set(other, 'ended');
      this.#open(top, item);
    } else if (whenBusy === 'queue') {
      if (this.#waiting.size >= maxWaiting) return 'limit';
      top.queue.add(item);
      this.#waiting.set(item, top);
      this.#changes.set(item, 'waiting');
    } else {
      return 'busy';
    }
    this.#notify();
    return undefined;
  }

  /** Opens a request that neither holds the slot nor waits for it. It still hears in its turn, so that nothing recurses. */
  bypass(item: T): void {
    this.#changes.set(item, 'open');
    this.#notify();
  }

  /** Ends a request, wherever it stands, and lets the next one in. */
  release(item: T): void {
    this.#waiting.get(item)?.queue.delete(item);
    this.#waiting.delete(item);
    this.#changes.set(item, 'ended');

    const wasShowing = item === this.current;
    for (const level of this.#levels) if (level.holder === item) level.holder = undefined;
    if (wasShowing) this.#openNext();
    this.#notify();
  }

  /** A level whose holder ended while it was suspended keeps its queue until the levels above are gone. */
  #openNext(): void {
    for (let top = this.#levels.at(-1); top; top = this.#levels.at(-1)) {
      const successor = top.holder ?? top.next.next().value;
      if (successor) return this.#open(top, successor);
      this.#levels.pop();
    }
  }

  #open(level: Level<T>, item: T): void {
    level.holder = item;
    level.queue.delete(item);
    this.#waiting.delete(item);
    this.#changes.delete(item); // To the back, behind whoever makes room.
    this.#changes.set(item, 'open');
  }

  #notify(): void {
    if (this.#isNotifying) return;
    this.#isNotifying = true;
    for (const [item, state] of this.#changes) {
      this.#changes.delete(item);
      attempt(() => item.onSlotChange(state)); // One that throws must not keep the others from hearing.
    }
    this.#isNotifying = false;
  }
}
