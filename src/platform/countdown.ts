import { currentTime } from './globals.js';
import { delay, lifetimeWithin, onAbort } from './lifetime.js';

/** `setTimeout` fires at once if its delay is longer than this many ms. */
const maxTimerDelay = 2 ** 31 - 1;

/** A timer that is paused while there is at least one reason to pause it. It can show the time left as a bar. */
export class Countdown {
  readonly #pauseReasons = new Set<string>();
  readonly #total: number;
  readonly #onExpire: () => void;
  readonly #signal: AbortSignal;
  #remaining: number;
  #running: { since: number; timer: AbortController } | undefined;
  #bar: { element: HTMLElement; animation: Animation } | undefined;

  /** The timer starts paused. Call `setPaused('start', false)` to run it. */
  constructor(total: number, onExpire: () => void, signal: AbortSignal) {
    this.#total = total;
    this.#remaining = total;
    this.#onExpire = onExpire;
    this.#signal = signal;
    this.#pauseReasons.add('start');
    onAbort(signal, () => this.#freezeBar());
  }

  /** Adds or removes a reason to pause the timer. */
  setPaused(reason: string, isHeld: boolean): void {
    if (isHeld) this.#pauseReasons.add(reason);
    else this.#pauseReasons.delete(reason);
    this.#stop();
    if (this.#pauseReasons.size === 0) this.#run();
    this.#draw();
  }

  /** Animates `bar` so that it shrinks as the time runs out. */
  drawOn(bar: HTMLElement): void {
    if (typeof bar.animate !== 'function') return; // jsdom has no Web Animations API.
    if (this.#signal.aborted) return;
    this.#bar?.animation.cancel();
    const animation = bar.animate({ scale: ['1 1', '0 1'] }, { duration: this.#total, fill: 'forwards' });
    this.#bar = { element: bar, animation };
    this.setPaused('start', this.#pauseReasons.has('start'));
  }

  #stop(): void {
    if (!this.#running) return;
    this.#running.timer.abort();
    this.#remaining -= currentTime() - this.#running.since;
    this.#running = undefined;
  }

  #run(): void {
    if (this.#remaining > maxTimerDelay || this.#signal.aborted) return;
    const expire = () => {
      this.#remaining = Infinity;
      this.#onExpire();
    };
    this.#running = { since: currentTime(), timer: lifetimeWithin(this.#signal) };
    delay(this.#remaining, expire, this.#running.timer.signal);
  }

  #draw(): void {
    if (!this.#bar || this.#remaining === Infinity || this.#signal.aborted) return;
    const { animation } = this.#bar;
    if (this.#running) animation.play();
    else animation.pause();
    animation.currentTime = this.#total - this.#remaining;
  }

  /** The animation is cancelled and not paused, because the browser never frees the element of a paused animation. */
  #freezeBar(): void {
    if (!this.#bar) return;
    const { element, animation } = this.#bar;
    element.style.scale = `${1 - (animation.effect?.getComputedTiming().progress ?? 0)} 1`;
    animation.cancel();
  }
}
