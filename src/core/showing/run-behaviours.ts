import { lifetimeWithin } from '../../platform/lifetime.js';
import type { Behaviour, BehaviourContext } from './behaviour.js';

/** Runs a list of behaviours. Given another list, it stops and starts only those that differ. */
export class BehaviourRunner {
  readonly #running = new Map<Behaviour, AbortController>();
  readonly #context: BehaviourContext;
  readonly #signal: AbortSignal;

  constructor(context: BehaviourContext, signal: AbortSignal) {
    this.#context = context;
    this.#signal = signal;
  }

  run(behaviours: readonly Behaviour[]): void {
    for (const [behaviour, controller] of this.#running) {
      if (behaviours.includes(behaviour)) continue;
      this.#running.delete(behaviour);
      controller.abort();
    }
    for (const behaviour of behaviours) {
      if (this.#running.has(behaviour) || this.#signal.aborted) continue;
      const controller = lifetimeWithin(this.#signal);
      this.#running.set(behaviour, controller);
      behaviour(this.#context, controller.signal);
    }
  }
}
