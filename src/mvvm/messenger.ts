import { safeInvoke, type SafeOptions } from './safe.js';

/** The options of a subscription. */
export interface SubscribeOptions<E = unknown> extends SafeOptions<E> {
  /** Hears this sender only. Default: any. */
  sender?: object;
}

type Receive = (payload: never, sender: object | undefined) => unknown;

/** Lets view models talk without knowing each other. `Messages` maps each message's name to its payload. */
export class Messenger<Messages> {
  readonly #subscriptions = new Set<{ name: keyof Messages; deliver: Receive }>();

  /** Calls `receive`, which may be async, for each such message. Gives back the undo. */
  subscribe<Name extends keyof Messages, E = unknown>(
    name: Name,
    receive: (payload: Messages[Name], sender: object | undefined) => unknown,
    options: SubscribeOptions<E> = {},
  ): () => void {
    const deliver: Receive = async (payload, sender) => {
      if (!options.sender || options.sender === sender) await safeInvoke(() => receive(payload, sender), options);
    };
    const subscription = { name, deliver };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  /** Calls every subscriber at once, and resolves when all are done. It then rejects with any errors that went unhandled. */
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
