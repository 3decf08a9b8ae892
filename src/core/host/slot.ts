import { attempt } from '../../platform/report.js';
import type { WhenBusy } from '../../shared/options.js';

/** The state of a request for the modal slot. */
export type SlotState = 'waiting' | 'open' | 'suspended' | 'ended';

/** A request, as the slot sees it. */
export interface SlotRequest {
  /** Called when the request's state changes. A state that is superseded before it can be delivered is skipped. */
  onSlotChange(state: SlotState): void;
  /** Whether this request, now showing, may be the one that opened `other`. */
  mayHaveOpened(other: this): boolean;
}

/**
 * One level of the stack: the request that holds it, and those that wait for it. Its queue is emptied before the level
 * below resumes.
 */
interface Level<T> {
  holder: T | undefined;
  readonly queue: Set<T>;
  /** Kept, since a fresh iterator would step over every deleted entry again. */
  readonly next: Iterator<T, undefined>;
}

const maxWaiting = 10_000;
const maxStacked = 100;

/**
 * Decides which request shows, which wait and which are suspended.
 *
 * A call changes the order at once, and then notifies each request. A call made during a notification only queues its
 * changes. So notifications never nest, and the request that is leaving is notified before the one that is arriving.
 */
export class Slot<T extends SlotRequest> {
  readonly #levels: Level<T>[] = [];
  readonly #waiting = new Map<T, Level<T>>();
  /** The state changes that have not been delivered yet, in order. */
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

  /** Accepts a request, or returns the reason for refusing it. */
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

  /**
   * Opens a request that neither holds the slot nor waits for it. Its notification is queued like any other, so that
   * notifications never nest.
   */
  bypass(item: T): void {
    this.#changes.set(item, 'open');
    this.#notify();
  }

  /** Ends a request, whatever its state, and lets the next one in. */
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
    this.#changes.delete(item); // Moves it to the end, so that the request that it follows is notified first.
    this.#changes.set(item, 'open');
  }

  #notify(): void {
    if (this.#isNotifying) return;
    this.#isNotifying = true;
    for (const [item, state] of this.#changes) {
      this.#changes.delete(item);
      attempt(() => item.onSlotChange(state)); // If one throws, the others must still be notified.
    }
    this.#isNotifying = false;
  }
}
