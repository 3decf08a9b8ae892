import { capture } from '../../platform/events/listen.js';
import { delay, onAbort } from '../../platform/lifetime.js';
import { attempt } from '../../platform/report.js';
import { longestMove, type Entries, type Move, type Place } from './entries.js';

/** Notes what the app has stored in the current entry, and gives a function that writes it to the one current then. */
function copyEntry(navigation: Navigation): (method: 'pushState' | 'replaceState') => void {
  const historyState: unknown = history.state;
  const state: unknown = navigation.currentEntry?.getState();
  const { href } = location;
  return (method) => {
    history[method](historyState, '', href);
    if (state !== undefined) navigation.updateCurrentEntry({ state });
  };
}

/** Knows entries by their keys, through the Navigation API. */
export class KeyedEntries implements Entries {
  readonly carriesOnBack = true;
  /** The base of each spare, by key, for those that were left behind too. */
  readonly #bases = new Map<string, string>();
  readonly #navigation: Navigation;
  #isWriting = false;
  /** The move that we have asked for, with the key of its entry, while it may yet come. */
  #ownMove: { destination: string; lifetime: AbortController } | undefined;
  #spare = '';
  #move: Move | undefined;
  #carry: ReturnType<typeof copyEntry> | undefined;

  constructor(navigation: Navigation) {
    this.#navigation = navigation;
    navigation.addEventListener('navigate', (event) => this.#onNavigate(event), capture);
    navigation.addEventListener('currententrychange', (event) => this.#onEntryChange(event), capture);
  }

  get #currentKey(): string {
    return this.#navigation.currentEntry?.key ?? '';
  }

  get place(): Place {
    if (this.#bases.has(this.#currentKey)) return 'spare';
    return this.#bases.get(this.#spare) === this.#currentKey && this.#has(this.#spare) ? 'base' : 'elsewhere';
  }

  pushSpare(): void {
    const base = this.#currentKey;
    this.#write(() => copyEntry(this.#navigation)('pushState'));
    if (this.#currentKey === base) return; // Past its rate limit, Chromium ignores a push.
    this.#spare = this.#currentKey;
    this.#bases.set(this.#spare, base);
    for (const key of this.#bases.keys()) if (!this.#has(key)) this.#bases.delete(key);
  }

  goTo(place: 'spare' | 'base'): Promise<void> {
    return this.#moveTo(place === 'spare' ? this.#spare : (this.#bases.get(this.#currentKey) ?? ''));
  }

  readMove(): Move | undefined {
    const move = this.#move;
    this.#move = undefined;
    return move;
  }

  #has(key: string): boolean {
    return this.#navigation.entries().some((entry) => entry.key === key);
  }

  #isPair(one: string, other: string): boolean {
    return this.#bases.get(one) === other || this.#bases.get(other) === one;
  }

  /** Moves to an entry, and from there back to any that the app has pushed meanwhile. */
  #moveTo(key: string): Promise<void> {
    const { committed, finished } = this.#navigation.traverseTo(key);
    const reported = Promise.allSettled([committed, finished]);
    const moved = this.#watchMove(key).then((pushed) => (pushed ? this.#moveTo(pushed) : undefined));
    // A push cancels the move, and then nobody need wait. The watch goes on, since Firefox may make the move after all.
    return Promise.race([moved, reported.then(([{ status }]) => (status === 'rejected' ? undefined : moved))]);
  }

  /** Resolves at the next move, or when none has come in time. If that was ours and undid a push, gives the pushed key. */
  #watchMove(destination: string): Promise<string | undefined> {
    this.#ownMove?.lifetime.abort();
    const lifetime = new AbortController();
    this.#ownMove = { destination, lifetime };
    let pushed: string | undefined;
    return new Promise((resolve) => {
      const onEntryChange = ({ navigationType }: NavigationCurrentEntryChangeEvent) => {
        if (navigationType === 'push') pushed = this.#currentKey;
        if (navigationType !== 'traverse') return;
        // Firefox may also drop our move without a word, so this one may be the user's. That one stands.
        if (this.#currentKey === destination) resolve(pushed);
        lifetime.abort();
      };
      this.#navigation.addEventListener('currententrychange', onEntryChange, { signal: lifetime.signal });
      delay(longestMove, () => lifetime.abort(), lifetime.signal);
      onAbort(lifetime.signal, () => {
        this.#ownMove = undefined;
        resolve(undefined);
      });
    });
  }

  #write(write: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    attempt(write); // A sandboxed frame may refuse.
    this.#isWriting = wasWriting;
  }

  #onNavigate(event: NavigateEvent): void {
    const isBetweenCopies =
      event.navigationType === 'traverse' && this.#isPair(this.#currentKey, event.destination.key);
    if (isBetweenCopies) this.#carry = copyEntry(this.#navigation);
    // For a router that is built on this API.
    if (isBetweenCopies || this.#isWriting) event.stopImmediatePropagation();
  }

  #onEntryChange({ navigationType, from }: NavigationCurrentEntryChangeEvent): void {
    if (navigationType !== 'traverse') return;
    const isBetweenCopies = this.#isPair(from.key, this.#currentKey);
    const isBack = (this.#navigation.currentEntry?.index ?? 0) < from.index;
    const isOwnMove = this.#currentKey === this.#ownMove?.destination;
    this.#move = { isOurs: isBetweenCopies || isOwnMove, isBack: isBack && !isOwnMove };
    if (!isBetweenCopies) return;
    if (isBack) this.#spare = from.key;
    // This comes before `popstate`, so a router that hears that finds its own address.
    this.#write(() => this.#carry?.('replaceState'));
  }
}
