import { matches } from '../../platform/dom/nodes.js';
import { afterHandlers } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { findNavigationApi } from '../../platform/globals.js';
import { onAbort } from '../../platform/lifetime.js';
import { nextTask } from '../../platform/next-task.js';
import { report } from '../../platform/report.js';
import { CountedEntries } from './counted-entries.js';
import type { Entries } from './entries.js';
import { KeyedEntries } from './keyed-entries.js';

const linksInThisTab = 'a[href]:not([target=_blank],[download])';

/**
 * Whether a capturing listener on `window` runs before non-capturing ones that were added earlier. In Chromium it does
 * not.
 */
function capturesFirst(): boolean {
  const probe = new AbortController();
  const calls: string[] = [];
  listen(window, 'popup-probe', () => calls.push('older'), probe.signal);
  listen(window, 'popup-probe', () => calls.push('capturing'), probe.signal, capture);
  window.dispatchEvent(new CustomEvent('popup-probe'));
  probe.abort();
  return calls[0] === 'capturing';
}

/**
 * An extra history entry that exists while any popup needs it, so that Back dismisses the popup and stays on the page.
 *
 * It is a plain copy of the app's own entry, called its base. Traversals between the two are hidden from the app.
 */
export class HistoryEntry {
  /** Pending while the extra entry is being pushed, removed or restored. Code that navigates must wait for it. */
  settled: Promise<void> | undefined;
  #entries: Entries | undefined;
  #holders = 0;
  /** `pending` means that the entry is needed but not pushed yet. `pushed` means that it must be removed later. */
  #extraEntry: 'none' | 'pending' | 'pushed' = 'none';
  /**
   * True if a router's `popstate` listener runs before ours. Our traversals could then make the router abandon a
   * navigation in progress, so the extra entry is not removed.
   */
  #routerSeesOurPopstate = false;
  /** The URL and state that Back or Forward has just taken the app to. */
  #lastArrival: { href: string; state: unknown } | undefined;
  #scrollRestoration: ScrollRestoration = 'auto';
  #isTraversing = false;
  /** The URL of the base entry. It is out of date if the app has called `replaceState()` on the extra entry. */
  #baseUrl = '';
  /** True from one of our own traversals until the `hashchange` that may follow it. */
  #mayFireHashChange = false;
  /** True just after a link click. Firefox navigates a little later, and `history.back()` would cancel that. */
  #isFollowingLink = false;

  /** Keeps the extra entry in the history until `signal` aborts. */
  hold(signal: AbortSignal): void {
    this.#holders++;
    if (this.#extraEntry === 'none' || this.#entries?.place === 'elsewhere') this.#extraEntry = 'pending';
    this.#reconcile();
    onAbort(signal, () => {
      this.#holders--;
      this.#reconcile();
    });
  }

  /**
   * Calls `onBack` when the user goes back while a popup holds the entry. Call it early, so that its listeners are
   * added before the router's.
   */
  watch(onBack: () => void): void {
    const navigation = findNavigationApi();
    const hasNavigationApi = navigation !== undefined;
    const entries = hasNavigationApi ? new KeyedEntries(navigation) : new CountedEntries();
    this.#entries = entries;
    // If `history.state` is set, a router has already started and added its listener.
    this.#routerSeesOurPopstate = hasNavigationApi && history.state !== null && !capturesFirst();

    const onPopState = (event: Event) => {
      this.#isFollowingLink = false;
      const move = entries.readTraversal();
      if (!move) return;
      this.#mayFireHashChange ||= move.isOurs;
      if (move.isOurs) event.stopImmediatePropagation();
      else this.#lastArrival = { href: location.href, state: history.state };
      if (!move.isBack || this.#isTraversing) return;
      if (this.#holders > 0 && this.#extraEntry === 'pushed') {
        this.#reconcile();
        onBack();
      } else if (move.isOurs) {
        history.back(); // The user went back from a leftover extra entry, but meant to leave the page.
      }
    };
    // We copy the app's current URL to the base entry on arrival, but the browser still reports the fragment that it had.
    const onHashChange = (event: HashChangeEvent) => {
      const isStale = this.#mayFireHashChange && event.newURL === this.#baseUrl && location.href !== this.#baseUrl;
      this.#mayFireHashChange = false;
      if (!isStale) return;
      event.stopImmediatePropagation();
      this.#baseUrl = event.oldURL;
    };
    const onInput = () => {
      this.#isFollowingLink = false;
      if (this.#holders === 0) this.#lastArrival = undefined;
    };
    const onClick = (event: Event) => {
      if (this.#holders === 0 || !event.composedPath().some((node) => matches(node, linksInThisTab))) return;
      afterHandlers(event, () => {
        queueMicrotask(() => {
          this.#isFollowingLink = !event.defaultPrevented;
        });
      });
    };
    listen(window, 'click', onClick, undefined, capture);
    listen(window, 'popstate', onPopState, undefined, capture);
    listen(window, 'hashchange', onHashChange, undefined, capture);
    listen(window, ['pointerdown', 'keydown'], onInput, undefined, capture);
  }

  /**
   * True just after Back or Forward. A router's guard may be showing the popup to confirm that traversal. To undo it,
   * the router needs the forward entries, which `pushState()` would discard.
   */
  get #hasJustArrived(): boolean {
    return this.#lastArrival?.href === location.href && this.#lastArrival.state === history.state;
  }

  #reconcile(): void {
    this.settled ??= this.#settle();
  }

  async #settle(): Promise<void> {
    const entries = this.#entries;
    const unloading = new AbortController();
    const leaveInPlace = () => {
      this.#extraEntry = 'none';
    };
    // The app may be leaving for another page, and going back would cancel that navigation.
    listen(window, 'beforeunload', leaveInPlace, unloading.signal);
    await nextTask();
    try {
      let shouldCheckAgain = true;
      while (entries && shouldCheckAgain) shouldCheckAgain = await this.#step(entries);
    } catch (error) {
      report(error);
    }
    unloading.abort();
    this.settled = undefined;
  }

  /** Takes one step towards the state that the history should be in. Resolves with whether to check again. */
  async #step(entries: Entries): Promise<boolean> {
    if (this.#holders > 0) {
      if (this.#extraEntry === 'pending') this.#push(entries);
      if (entries.place !== 'base' || this.#extraEntry !== 'pushed') return false;
      // Go forward instead of pushing again: Chrome's Back skips a page that pushes without a click or key press.
      return this.#goTo(entries, 'extra');
    }

    const wasPushed = this.#extraEntry === 'pushed';
    this.#extraEntry = 'none';
    if (!wasPushed || this.#isFollowingLink) return false;
    // The app may have replaced its URL or state on the extra entry, and they can only be read while it is current.
    if (entries.place === 'base' && !entries.copiesStateOnBack) await this.#goTo(entries, 'extra');
    if (entries.place === 'extra' && !this.#routerSeesOurPopstate) await this.#goTo(entries, 'base');
    // An entry that the app has pushed from the base entry meanwhile has inherited its `manual`.
    if (entries.place !== 'extra') history.scrollRestoration = this.#scrollRestoration;
    return true;
  }

  #push(entries: Entries): void {
    this.#extraEntry = 'pushed';
    if (entries.place === 'extra' || this.#hasJustArrived) return;
    // Otherwise, going back to the base entry would undo any scrolling that the app has done meanwhile.
    this.#scrollRestoration = history.scrollRestoration;
    history.scrollRestoration = 'manual';
    this.#baseUrl = location.href;
    entries.pushExtra();
    history.scrollRestoration = this.#scrollRestoration;
  }

  /** Resolves with whether that entry is now the current one. */
  async #goTo(entries: Entries, place: 'extra' | 'base'): Promise<boolean> {
    this.#isTraversing = true;
    try {
      await entries.goTo(place);
      await nextTask(); // `popstate` may not have fired yet.
    } finally {
      this.#isTraversing = false;
    }
    return entries.place === place;
  }
}
