import { delay, onAbort } from '../../dom/lifetime.js';
import { capture } from '../../dom/listen.js';
import { attempt } from '../../util/report.js';
import { longestMove, type Entries, type Move, type Place } from './entries.js';

/** Notes what the app has stored in the current entry, and gives a function that writes it to the one current then. */
function copyEntry(): (method: 'pushState' | 'replaceState') => void {
  const historyState: unknown = history.state;
  const state: unknown = navigation.currentEntry?.getState();
  const { href } = location;
  return (method) => {
    history[method](historyState, '', href);
    if (state !== undefined) navigation.updateCurrentEntry({ state });
  };
}

const currentKey = () => navigation.currentEntry?.key ?? '';

/** Knows entries by their keys, through the Navigation API. */
export class KeyedEntries implements Entries {
  readonly carriesOnBack = true;
  /** The base of each spare, by key, for those that were left behind too. */
  readonly #bases = new Map<string, string>();
  #isWriting = false;
  /** The key of the entry that we are moving to ourselves. */
  #destination: string | undefined;
  #spare = '';
  #move: Move | undefined;
  #carry: ReturnType<typeof copyEntry> | undefined;

  constructor() {
    navigation.addEventListener('navigate', (event) => this.#onNavigate(event), capture);
    navigation.addEventListener('currententrychange', (event) => this.#onEntryChange(event), capture);
  }

  get place(): Place {
    if (this.#bases.has(currentKey())) return 'spare';
    return this.#bases.get(this.#spare) === currentKey() && this.#has(this.#spare) ? 'base' : 'elsewhere';
  }

  pushSpare(): void {
    const base = currentKey();
    this.#write(() => copyEntry()('pushState'));
    if (currentKey() === base) return; // Past its rate limit, Chromium ignores a push.
    this.#spare = currentKey();
    this.#bases.set(this.#spare, base);
    for (const key of this.#bases.keys()) if (!this.#has(key)) this.#bases.delete(key);
  }

  async goTo(place: 'spare' | 'base'): Promise<void> {
    const moving = new AbortController();
    let pushed: string | undefined;
    const onEntryChange = ({ navigationType }: NavigationCurrentEntryChangeEvent) => {
      if (navigationType === 'push') pushed = currentKey();
      // Firefox drops our move without a word if the app pushes, so the next one may be the user's. That one stands.
      if (navigationType === 'traverse' && currentKey() !== this.#destination) moving.abort();
    };
    navigation.addEventListener('currententrychange', onEntryChange, { signal: moving.signal });
    await this.#traverseTo(place === 'spare' ? this.#spare : this.#bases.get(currentKey()), moving.signal);
    if (pushed && pushed !== currentKey() && !moving.signal.aborted) await this.#traverseTo(pushed, moving.signal);
    this.#destination = undefined;
    moving.abort();
  }

  readMove(): Move | undefined {
    const move = this.#move;
    this.#move = undefined;
    return move;
  }

  #has(key: string): boolean {
    return navigation.entries().some((entry) => entry.key === key);
  }

  #isPair(one: string, other: string): boolean {
    return this.#bases.get(one) === other || this.#bases.get(other) === one;
  }

  #traverseTo(key: string | undefined, signal: AbortSignal): Promise<unknown> {
    this.#destination = key;
    const { committed, finished } = navigation.traverseTo(key ?? '');
    const givenUp = new Promise<void>((resolve) => {
      delay(longestMove, resolve, signal);
      onAbort(signal, resolve);
    });
    return Promise.race([Promise.allSettled([committed, finished]), givenUp]);
  }

  #write(write: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    attempt(write); // A sandboxed frame may refuse.
    this.#isWriting = wasWriting;
  }

  #onNavigate(event: NavigateEvent): void {
    const isBetweenCopies = event.navigationType === 'traverse' && this.#isPair(currentKey(), event.destination.key);
    if (isBetweenCopies) this.#carry = copyEntry();
    // For a router that is built on this API.
    if (isBetweenCopies || this.#isWriting) event.stopImmediatePropagation();
  }

  #onEntryChange({ navigationType, from }: NavigationCurrentEntryChangeEvent): void {
    if (navigationType !== 'traverse') return;
    const isBetweenCopies = this.#isPair(from.key, currentKey());
    const isBack = (navigation.currentEntry?.index ?? 0) < from.index;
    this.#move = { isOurs: isBetweenCopies || currentKey() === this.#destination, isBack };
    if (!isBetweenCopies) return;
    if (isBack) this.#spare = from.key;
    // This comes before `popstate`, so a router that hears that finds its own address.
    this.#write(() => this.#carry?.('replaceState'));
  }
}
