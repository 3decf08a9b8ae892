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

/** Whether a listener that captures on the window runs before older ones that do not. In Chromium it does not. */
function capturesFirst(): boolean {
  const probe = new AbortController();
  const heard: string[] = [];
  listen(window, 'popup-probe', () => heard.push('older'), probe.signal);
  listen(window, 'popup-probe', () => heard.push('capturing'), probe.signal, capture);
  window.dispatchEvent(new CustomEvent('popup-probe'));
  probe.abort();
  return heard[0] === 'capturing';
}

/**
 * The spare history entry that stands between the browser's Back button and the page, while any popup wants it.
 *
 * It is a plain copy of the app's own entry, its base, and the app is not told of moves between the two.
 */
export class HistoryEntry {
  /** Pending while the spare is being pushed, taken away or brought back. A caller who navigates must wait for it. */
  settled: Promise<void> | undefined;
  #entries: Entries | undefined;
  #holders = 0;
  /** `due` is a spare that was asked for and is not there yet; `held` is one that must be taken away in the end. */
  #spare: 'none' | 'due' | 'held' = 'none';
  /** A router may hear our moves, and give up a navigation that it has under way. Then the spare is left in place. */
  #isOverheard = false;
  /** Where Back or Forward has just taken the app. */
  #arrival: { href: string; state: unknown } | undefined;
  #scrollRestoration: ScrollRestoration = 'auto';
  #isMoving = false;
  /** The user's latest deed was to follow a link, which Firefox does some time after the click. Going back would cancel it. */
  #isFollowingLink = false;

  /** Keeps the entry in place for a lifetime. */
  hold(signal: AbortSignal): void {
    this.#holders++;
    if (this.#spare === 'none' || this.#entries?.place === 'elsewhere') this.#spare = 'due';
    this.#reconcile();
    onAbort(signal, () => {
      this.#holders--;
      this.#reconcile();
    });
  }

  /** Calls `onBack` when the user goes back while the entry is held. Started early, so as to come before the router. */
  watch(onBack: () => void): void {
    const navigation = findNavigationApi();
    const hasKeys = navigation !== undefined;
    const entries = hasKeys ? new KeyedEntries(navigation) : new CountedEntries();
    this.#entries = entries;
    // A router that has started has put its state there.
    this.#isOverheard = hasKeys && history.state !== null && !capturesFirst();

    const onPopState = (event: Event) => {
      this.#isFollowingLink = false;
      const move = entries.readMove();
      if (!move) return;
      if (move.isOurs) event.stopImmediatePropagation();
      else this.#arrival = { href: location.href, state: history.state };
      if (!move.isBack || this.#isMoving) return;
      if (this.#holders > 0 && this.#spare === 'held') {
        this.#reconcile();
        onBack();
      } else if (move.isOurs) {
        history.back(); // That was a spare that had been left behind, and the user means to leave the page.
      }
    };
    const onInput = () => {
      this.#isFollowingLink = false;
      if (this.#holders === 0) this.#arrival = undefined;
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
    listen(window, ['pointerdown', 'keydown'], onInput, undefined, capture);
  }

  /** A router's guard may be asking about this very move. To refuse it, it needs the entries ahead, which a push drops. */
  get #hasJustArrived(): boolean {
    return this.#arrival?.href === location.href && this.#arrival.state === history.state;
  }

  #reconcile(): void {
    this.settled ??= this.#settle();
  }

  async #settle(): Promise<void> {
    const entries = this.#entries;
    const unloading = new AbortController();
    const leaveInPlace = () => {
      this.#spare = 'none';
    };
    // A listener may be leaving for another page, and going back would cancel that.
    listen(window, 'beforeunload', leaveInPlace, unloading.signal);
    await nextTask();
    try {
      while (entries && (await this.#step(entries)));
    } catch (error) {
      report(error);
    }
    unloading.abort();
    this.settled = undefined;
  }

  /** Brings the history one step nearer to what is wanted, and says whether to look again. */
  async #step(entries: Entries): Promise<boolean> {
    if (this.#holders > 0) {
      if (this.#spare === 'due') this.#push(entries);
      if (entries.place !== 'base' || this.#spare !== 'held') return false;
      // Not a new entry: Chrome's Back skips a page that pushes one without a click or key press.
      return this.#goTo(entries, 'spare');
    }

    const wasHeld = this.#spare === 'held';
    this.#spare = 'none';
    if (!wasHeld || this.#isFollowingLink) return false;
    // The app may have replaced its address or state on the spare, and only there can they be read.
    if (entries.place === 'base' && !entries.carriesOnBack) await this.#goTo(entries, 'spare');
    if (entries.place === 'spare' && !this.#isOverheard) await this.#goTo(entries, 'base');
    if (entries.place === 'base') history.scrollRestoration = this.#scrollRestoration;
    return true;
  }

  #push(entries: Entries): void {
    this.#spare = 'held';
    if (entries.place === 'spare' || this.#hasJustArrived) return;
    // So that the way back to the base does not undo scrolling that the app has done meanwhile.
    this.#scrollRestoration = history.scrollRestoration;
    history.scrollRestoration = 'manual';
    entries.pushSpare();
    history.scrollRestoration = this.#scrollRestoration;
  }

  /** Says whether it got there. */
  async #goTo(entries: Entries, place: 'spare' | 'base'): Promise<boolean> {
    this.#isMoving = true;
    try {
      await entries.goTo(place);
      await nextTask(); // `popstate` may be yet to come.
    } finally {
      this.#isMoving = false;
    }
    return entries.place === place;
  }
}
