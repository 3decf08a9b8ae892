import { currentTime } from './globals.js';
import { delay, lifetimeWithin, onAbort } from './lifetime.js';

/** A timer that is set for longer than this, in ms, fires at once. */
const longestTimer = 2 ** 31 - 1;

/** A timer that stands still while there is any reason to hold it. It can draw what is left as a bar. */
export class Countdown {
  readonly #holds = new Set<string>();
  readonly #total: number;
  readonly #onTime: () => void;
  readonly #signal: AbortSignal;
  #left: number;
  #running: { since: number; lifetime: AbortController } | undefined;
  #bar: Animation | undefined;

  /** It starts held, for the reason `start`. */
  constructor(total: number, onTime: () => void, signal: AbortSignal) {
    this.#total = total;
    this.#left = total;
    this.#onTime = onTime;
    this.#signal = signal;
    this.#holds.add('start');
    onAbort(signal, () => this.#bar?.pause());
  }

  /** Adds a reason to hold the time, or takes it away. */
  setHeld(reason: string, isHeld: boolean): void {
    if (isHeld) this.#holds.add(reason);
    else this.#holds.delete(reason);
    this.#stop();
    if (this.#holds.size === 0) this.#run();
    this.#draw();
  }

  /** Has `bar` shrink as the time runs. */
  drawOn(bar: HTMLElement): void {
    if (typeof bar.animate !== 'function') return; // jsdom.
    for (const earlier of bar.getAnimations()) earlier.cancel();
    this.#bar = bar.animate({ scale: ['1 1', '0 1'] }, { duration: this.#total, fill: 'forwards' });
    this.setHeld('start', this.#holds.has('start'));
  }

  #stop(): void {
    if (!this.#running) return;
    this.#running.lifetime.abort();
    this.#left -= currentTime() - this.#running.since;
    this.#running = undefined;
  }

  #run(): void {
    if (this.#left > longestTimer || this.#signal.aborted) return;
    const expire = () => {
      this.#left = Infinity;
      this.#onTime();
    };
    this.#running = { since: currentTime(), lifetime: lifetimeWithin(this.#signal) };
    delay(this.#left, expire, this.#running.lifetime.signal);
  }

  #draw(): void {
    if (!this.#bar || this.#left === Infinity || this.#signal.aborted) return;
    if (this.#running) this.#bar.play();
    else this.#bar.pause();
    this.#bar.currentTime = this.#total - this.#left;
  }
}
