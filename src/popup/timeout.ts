import type { ReactiveControllerHost } from 'lit';
import { delay, onAbort, onChange } from '../lifetime.js';

/** Counts a popup's `timeout` down across its turns. A new `timeout` starts the count again. */
export class Countdown {
  #total: number | undefined;
  #left = Infinity;

  /** Counts until the turn ends, and calls `expire` once if the time runs out first. */
  run(popup: ReactiveControllerHost & { timeout: number | undefined }, expire: () => void, turn: AbortSignal): void {
    const count = (total: number | undefined, signal: AbortSignal) => {
      if (total !== this.#total) this.#left = total || Infinity;
      this.#total = total;
      if (this.#left >= 2 ** 31) return; // A longer timer would fire at once.
      const start = performance.now();
      onAbort(signal, () => (this.#left -= performance.now() - start));
      const onTime = () => {
        this.#left = Infinity;
        expire();
      };
      delay(this.#left, onTime, signal);
    };
    onChange(popup, () => popup.timeout, count, turn);
  }
}
