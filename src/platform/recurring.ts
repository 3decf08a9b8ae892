import { lifetimeWithin, onAbort } from './lifetime.js';

/** A period that can begin again after it has ended. Each period has its own `AbortSignal`. */
export class Recurring {
  readonly #effects = new Set<(period: AbortSignal) => void>();
  #period: AbortController | undefined;

  get isActive(): boolean {
    return this.#period?.signal.aborted === false;
  }

  /** Runs `effect` in each period, the present one included, until `signal` aborts. */
  during(effect: (signal: AbortSignal) => void, signal: AbortSignal): void {
    const run = (period: AbortSignal) => {
      if (!period.aborted) effect(lifetimeWithin(period, signal).signal);
    };
    this.#effects.add(run);
    onAbort(signal, () => this.#effects.delete(run));
    if (this.#period) run(this.#period.signal);
  }

  /** Begins a period, after ending the present one. */
  begin(): void {
    this.end();
    this.#period = new AbortController();
    const { signal } = this.#period;
    for (const run of [...this.#effects]) run(signal);
  }

  end(): void {
    this.#period?.abort();
  }
}
