import { delay } from '../../platform/lifetime.js';
import { attempt } from '../../platform/report.js';
import { traversalTimeout, type Entries, type Place, type Traversal } from './entries.js';

/** The lengths at which a tab's history stops growing: 50 in Chrome and Firefox, 100 in Safari. */
const maxHistoryLengths = [50, 100];

/**
 * Identifies entries by `history.length` and the URL, in browsers without the Navigation API. When in doubt it reports
 * `elsewhere`, so the extra entry stays in the history. That is better than going to a wrong URL.
 */
export class CountedEntries implements Entries {
  readonly copiesStateOnBack = false;
  #pushed = { href: '', length: 0 };
  #place: Place = 'elsewhere';
  #onArrival: (() => void) | undefined;

  get place(): Place {
    return this.#isLengthAsPushed ? this.#place : 'elsewhere';
  }

  pushExtra(): void {
    this.#place = 'elsewhere';
    // A sandboxed frame may refuse, and so may Safari past its rate limit.
    attempt(() => {
      history.pushState(history.state, '');
      this.#pushed = { href: location.href, length: history.length };
      this.#place = 'extra';
    });
  }

  async goTo(place: 'extra' | 'base'): Promise<void> {
    const state: unknown = history.state;
    const { href } = location;
    this.#place = 'elsewhere';
    if (!(await this.#go(place === 'extra' ? 1 : -1))) return;
    const pushes = history.length - this.#pushed.length;
    if (pushes > 0) {
      await this.#go(pushes + 1);
    } else {
      this.#place = place;
      if (place === 'base') attempt(() => history.replaceState(state, '', href));
    }
  }

  readTraversal(): Traversal | undefined {
    if (this.#onArrival) {
      this.#onArrival();
      return { isOurs: true, isBack: false };
    }
    const isSameUrl = location.href === this.#pushed.href;
    const isOurs = isSameUrl && this.place === 'extra';
    const isBack = isSameUrl || this.#isLengthAsPushed;
    this.#place = isOurs ? 'base' : 'elsewhere';
    const isNewFragment = !isBack && history.state === null && location.hash !== '';
    return isNewFragment ? undefined : { isOurs, isBack };
  }

  /** Always false once the history is full, because a push by the app would no longer change the length. */
  get #isLengthAsPushed(): boolean {
    return history.length === this.#pushed.length && !maxHistoryLengths.includes(history.length);
  }

  /** Calls `history.go()`, and resolves with whether the traversal happened. */
  #go(delta: number): Promise<boolean> {
    return new Promise((resolve) => {
      const moving = new AbortController();
      const finish = (hasArrived: boolean) => {
        moving.abort();
        this.#onArrival = undefined;
        resolve(hasArrived);
      };
      this.#onArrival = () => finish(true);
      delay(traversalTimeout, () => finish(false), moving.signal);
      history.go(delta);
    });
  }
}
