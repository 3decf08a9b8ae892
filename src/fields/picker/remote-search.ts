import { delay, lifetimeWithin } from '../../platform/lifetime.js';
import { PopupError, warn } from '../../shared/errors.js';
import { textOf } from '../../shared/text.js';
import { readSections, type ChoiceSearch, type Section } from '../../ui/choices.js';

/** How long typing must pause before the app's function is called, in ms. */
const typingPause = 200;

interface SearchListener {
  onResults(sections: Section[]): void;
  /** `message` is empty if the error has nothing to tell the user. */
  onFailure(message: string): void;
}

/** Calls the app's search function, and reports only on the latest query. */
export class RemoteSearch {
  readonly #listener: SearchListener;
  readonly #signal: AbortSignal;
  /** Aborts the wait for a pause in typing, and then the call. */
  #pending: AbortController | undefined;

  constructor(listener: SearchListener, signal: AbortSignal) {
    this.#listener = listener;
    this.#signal = signal;
  }

  /** Searches now, or when typing has paused. Any earlier search is aborted. */
  start(search: ChoiceSearch, query: string, when: 'now' | 'after-pause'): void {
    this.stop();
    this.#pending = lifetimeWithin(this.#signal);
    const { signal } = this.#pending;
    if (when === 'now') void this.#run(search, query, signal);
    else delay(typingPause, () => void this.#run(search, query, signal), signal);
  }

  stop(): void {
    this.#pending?.abort();
  }

  async #run(search: ChoiceSearch, query: string, signal: AbortSignal): Promise<void> {
    const [reply] = await Promise.allSettled([(async () => search(query, { signal }))()]);
    if (signal.aborted) return;
    if (reply.status === 'rejected') this.#listener.onFailure(textOf(reply.reason));
    else this.#readReply(reply.value, query);
  }

  #readReply(reply: unknown, query: string): void {
    try {
      this.#listener.onResults(readSections(reply, "chooseAsync(message, async (query) => ['Oslo'])"));
    } catch (error) {
      if (!(error instanceof PopupError)) throw error;
      // This is the developer's mistake, and its message would mean nothing to the user.
      warn(`chooseAsync cannot use what its search function gave for "${query}". ${error.message}`);
      this.#listener.onFailure('');
    }
  }
}
