import { checkFunction, wrongUse } from './checks.js';
import { SafeCommand } from './safe-command.js';
import type { SafeOptions } from './safe.js';

/** The options of a subscription. */
export interface SubscribeOptions<E = unknown> extends SafeOptions<E> {
  /** Receives messages from this sender only. Default: any. */
  sender?: object;
  /**
   * Drops a message that arrives while the subscriber is still running. With `'viewModel'`, also drops one while the
   * view model is busy. Default: false.
   */
  isBlocking?: boolean | 'viewModel';
  /** Ends the subscription when it aborts. */
  signal?: AbortSignal;
}

type Receive = (payload: never, sender: object | undefined) => unknown;

/** Lets view models talk without knowing each other. `Messages` maps each message's name to its payload. */
export class Messenger<Messages> {
  readonly #subscriptions = new Set<{ name: keyof Messages; deliver: Receive }>();

  /** Calls `receive`, which may be async, for each message with this name. Returns a function that unsubscribes. */
  subscribe<Name extends keyof Messages, E = unknown>(
    name: Name,
    receive: (payload: Messages[Name], sender: object | undefined) => unknown,
    options: SubscribeOptions<E> = {},
  ): () => void {
    const { signal, isBlocking = false } = options;
    checkFunction(`The subscriber of "${String(name)}"`, receive);
    if (signal && typeof signal.addEventListener !== 'function') {
      throw wrongUse('signal', signal, 'Give controller.signal.');
    }
    const work = new SafeCommand((run: () => unknown) => run(), { ...options, isBlocking });
    const deliver: Receive = async (payload, sender) => {
      if (!options.sender || options.sender === sender) await work.execute(() => receive(payload, sender));
    };
    const subscription = { name, deliver };
    const unsubscribe = () => {
      this.#subscriptions.delete(subscription);
      signal?.removeEventListener('abort', unsubscribe);
    };
    if (!signal?.aborted) this.#subscriptions.add(subscription);
    signal?.addEventListener('abort', unsubscribe);
    return unsubscribe;
  }

  /**
   * Calls every subscriber at once, and settles when all have finished. Rejects if any of their errors was not handled.
   */
  async sendAsync<Name extends keyof Messages>(name: Name, payload: Messages[Name], sender?: object): Promise<void> {
    const deliveries: unknown[] = [];
    for (const subscription of [...this.#subscriptions]) {
      // An earlier subscriber may have unsubscribed this one.
      if (subscription.name !== name || !this.#subscriptions.has(subscription)) continue;
      deliveries.push(subscription.deliver(payload as never, sender));
    }
    const failures = (await Promise.allSettled(deliveries)).filter((delivery) => delivery.status === 'rejected');
    const errors = failures.map((failure): unknown => failure.reason);
    if (errors.length > 1) throw new AggregateError(errors, 'Several subscribers failed.');
    if (errors.length === 1) throw errors[0];
  }
}
