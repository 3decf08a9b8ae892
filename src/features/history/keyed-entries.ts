import { capture } from '../../platform/events/listen.js';
import { delay, onAbort } from '../../platform/lifetime.js';
import { nextTask } from '../../platform/next-task.js';
import { attempt } from '../../platform/report.js';
import { traversalTimeout, type Entries, type Place, type Traversal } from './entries.js';

/** Saves the current entry's URL and state. Returns a function that writes them to whichever entry is current then. */
function copyEntry(navigation: Navigation): (method: 'pushState' | 'replaceState') => void {
  const historyState: unknown = history.state;
  const state: unknown = navigation.currentEntry?.getState();
  const { href } = location;
  return (method) => {
    history[method](historyState, '', href);
    if (state !== undefined) navigation.updateCurrentEntry({ state });
  };
}

/** Identifies entries by their keys in the Navigation API. */
export class KeyedEntries implements Entries {
  readonly copiesStateOnBack = true;
  /** Maps the key of each extra entry to the key of its base. It includes extra entries that were never removed. */
  readonly #bases = new Map<string, string>();
  readonly #navigation: Navigation;
  #isWriting = false;
  /** The traversal that we have requested and that may still happen. `destination` is an entry's key. */
  #ownTraversal: { destination: string; lifetime: AbortController } | undefined;
  #extraKey = '';
  #resumeScrollRestoration: (() => void) | undefined;
  #traversal: Traversal | undefined;
  #writeCopy: ReturnType<typeof copyEntry> | undefined;

  constructor(navigation: Navigation) {
    this.#navigation = navigation;
    navigation.addEventListener('navigate', (event) => this.#onNavigate(event), capture);
    navigation.addEventListener('currententrychange', (event) => this.#onEntryChange(event), capture);
  }

  get #currentKey(): string {
    return this.#navigation.currentEntry?.key ?? '';
  }

  get place(): Place {
    if (this.#bases.has(this.#currentKey)) return 'extra';
    return this.#bases.get(this.#extraKey) === this.#currentKey && this.#has(this.#extraKey) ? 'base' : 'elsewhere';
  }

  pushExtra(): void {
    const base = this.#currentKey;
    this.#write(() => copyEntry(this.#navigation)('pushState'));
    if (this.#currentKey === base) return; // Past its rate limit, Chromium ignores a push.
    this.#extraKey = this.#currentKey;
    this.#bases.set(this.#extraKey, base);
    for (const key of this.#bases.keys()) if (!this.#has(key)) this.#bases.delete(key);
  }

  goTo(place: 'extra' | 'base'): Promise<void> {
    return this.#traverseTo(place === 'extra' ? this.#extraKey : (this.#bases.get(this.#currentKey) ?? ''));
  }

  readTraversal(): Traversal | undefined {
    const move = this.#traversal;
    this.#traversal = undefined;
    return move;
  }

  #has(key: string): boolean {
    return this.#navigation.entries().some((entry) => entry.key === key);
  }

  #isPair(one: string, other: string): boolean {
    return this.#bases.get(one) === other || this.#bases.get(other) === one;
  }

  /** Goes to an entry. If the app has pushed another one meanwhile, it then returns to that one. */
  #traverseTo(key: string): Promise<void> {
    const { committed, finished } = this.#navigation.traverseTo(key);
    const reported = Promise.allSettled([committed, finished]);
    const moved = this.#watchTraversal(key).then((pushed) => (pushed ? this.#traverseTo(pushed) : undefined));
    // A push cancels the traversal, so the caller can stop waiting. We keep watching, because Firefox may still carry
    // the traversal out.
    const movedOrCancelled = reported.then(([commit]) => (commit.status === 'rejected' ? undefined : moved));
    return Promise.race([moved, movedOrCancelled]);
  }

  /**
   * Resolves at the next traversal, or after a timeout. If the traversal was ours and left an entry that the app had
   * just pushed, it resolves with that entry's key.
   */
  #watchTraversal(destination: string): Promise<string | undefined> {
    this.#ownTraversal?.lifetime.abort();
    const lifetime = new AbortController();
    this.#ownTraversal = { destination, lifetime };
    let pushed: string | undefined;
    return new Promise((resolve) => {
      const onEntryChange = ({ navigationType }: NavigationCurrentEntryChangeEvent) => {
        if (navigationType === 'push') pushed = this.#currentKey;
        if (navigationType !== 'traverse') return;
        // Firefox may also drop our traversal silently, so this one may be the user's, which must not be undone.
        if (this.#currentKey === destination) resolve(pushed);
        lifetime.abort();
      };
      this.#navigation.addEventListener('currententrychange', onEntryChange, { signal: lifetime.signal });
      delay(traversalTimeout, () => lifetime.abort(), lifetime.signal);
      onAbort(lifetime.signal, () => {
        this.#ownTraversal = undefined;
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

  /** If the popup refuses Back, we return to the extra entry. Firefox would then scroll the page to its top. */
  #suspendScrollRestoration(): void {
    const key = this.#currentKey;
    const mode = history.scrollRestoration;
    history.scrollRestoration = 'manual';
    this.#resumeScrollRestoration = () => {
      if (this.#currentKey === key) history.scrollRestoration = mode;
    };
  }

  #onNavigate(event: NavigateEvent): void {
    const isBetweenCopies =
      event.navigationType === 'traverse' && this.#isPair(this.#currentKey, event.destination.key);
    if (isBetweenCopies) this.#writeCopy = copyEntry(this.#navigation);
    if (isBetweenCopies && this.place === 'extra') this.#suspendScrollRestoration();
    // Hides the event from routers that use the Navigation API.
    if (isBetweenCopies || this.#isWriting) event.stopImmediatePropagation();
  }

  #onEntryChange({ navigationType, from }: NavigationCurrentEntryChangeEvent): void {
    if (navigationType !== 'traverse') return;
    const isBetweenCopies = this.#isPair(from.key, this.#currentKey);
    const isBack = (this.#navigation.currentEntry?.index ?? 0) < from.index;
    const isOwnTraversal = this.#currentKey === this.#ownTraversal?.destination;
    this.#traversal = { isOurs: isBetweenCopies || isOwnTraversal, isBack: isBack && !isOwnTraversal };
    if (!isBetweenCopies) return;
    if (isBack) this.#extraKey = from.key;
    else void nextTask().then(this.#resumeScrollRestoration);
    // This event fires before `popstate`, so a router's `popstate` listener sees the URL that it expects.
    this.#write(() => this.#writeCopy?.('replaceState'));
  }
}
