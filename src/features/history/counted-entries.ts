import { delay } from '../../platform/lifetime.js';
import { attempt } from '../../platform/report.js';
import { longestMove, type Entries, type Move, type Place } from './entries.js';

/** The lengths at which a tab's history stops growing: 50 in Chrome and Firefox, 100 in Safari. */
const fullLengths = [50, 100];

/**
 * Tells entries apart by the history's length and the address, where there is no Navigation API. In doubt it says
 * `elsewhere`, which leaves the spare behind: that is better than a wrong address.
 */
export class CountedEntries implements Entries {
  readonly carriesOnBack = false;
  #pushed = { href: '', length: 0 };
  #place: Place = 'elsewhere';
  #onArrival: (() => void) | undefined;

  get place(): Place {
    return this.#isLengthAsPushed ? this.#place : 'elsewhere';
  }

  pushSpare(): void {
    this.#place = 'elsewhere';
    // A sandboxed frame may refuse, and so may Safari past its rate limit.
    attempt(() => {
      history.pushState(history.state, '');
      this.#pushed = { href: location.href, length: history.length };
      this.#place = 'spare';
    });
  }

  async goTo(place: 'spare' | 'base'): Promise<void> {
    const state: unknown = history.state;
    const { href } = location;
    this.#place = 'elsewhere';
    if (!(await this.#go(place === 'spare' ? 1 : -1))) return;
    const pushes = history.length - this.#pushed.length;
    if (pushes > 0) {
      await this.#go(pushes + 1);
    } else {
      this.#place = place;
      if (place === 'base') attempt(() => history.replaceState(state, '', href));
    }
  }

  readMove(): Move | undefined {
    if (this.#onArrival) {
      this.#onArrival();
      return { isOurs: true, isBack: false };
    }
    const isSameAddress = location.href === this.#pushed.href;
    const isOurs = isSameAddress && this.place === 'spare';
    const isBack = isSameAddress || this.#isLengthAsPushed;
    this.#place = isOurs ? 'base' : 'elsewhere';
    const isNewFragment = !isBack && history.state === null && location.hash !== '';
    return isNewFragment ? undefined : { isOurs, isBack };
  }

  /** In a history that is full, a push by the app would not show. */
  get #isLengthAsPushed(): boolean {
    return history.length === this.#pushed.length && !fullLengths.includes(history.length);
  }

  /** Says whether the move took place. */
  #go(delta: number): Promise<boolean> {
    return new Promise((resolve) => {
      const moving = new AbortController();
      const finish = (hasArrived: boolean) => {
        moving.abort();
        this.#onArrival = undefined;
        resolve(hasArrived);
      };
      this.#onArrival = () => finish(true);
      delay(longestMove, () => finish(false), moving.signal);
      history.go(delta);
    });
  }
}
