import { delay, onAbort } from '../dom/lifetime.js';
import { capture, listen } from '../dom/listen.js';
import { nextTask } from '../util/next-task.js';
import { attempt } from '../util/report.js';

/**
 * The one history entry that stands between the browser's Back button and the page, while any popup wants it.
 *
 * It is a plain copy of the app's own entry, state and all, and the app is not told of moves between the two.
 */
export class HistoryEntry {
  /** Pending while the entry is being taken away or brought back. A caller who navigates must wait for it. */
  settled: Promise<void> | undefined;
  #holders = 0;
  /** How things stood when it was pushed. An app that pushes an entry of its own changes the length. */
  #entry: { href: string; length: number } | undefined;
  #onArrival: (() => void) | undefined;

  /** Keeps the entry in place for a lifetime. */
  hold(signal: AbortSignal): void {
    this.#holders++;
    this.#reconcile();
    onAbort(signal, () => {
      this.#holders--;
      this.#reconcile();
    });
  }

  /** Calls `onBack` when the user goes back from the entry. Started early, so as to come before the app's router. */
  watch(onBack: () => void): void {
    const onPop = (event: Event) => {
      const entry = this.#entry;
      const isSameUrl = location.href === entry?.href;
      const isSameLength = history.length === entry?.length;
      const isOurs = isSameUrl && isSameLength;
      if (isOurs || this.#onArrival) event.stopImmediatePropagation();
      if (this.#onArrival || !entry) return this.#onArrival?.();

      this.#entry = undefined;
      this.#afterTask(async () => {
        if (!isOurs || !this.#holders) return;
        // Not a new entry: Chrome's Back skips a page that pushes one without a click or key press.
        await this.#go(1);
        this.#entry = entry;
      });
      if (isSameUrl || isSameLength) onBack(); // Otherwise a link to a fragment was followed.
    };
    listen(window, 'popstate', onPop, undefined, capture);
  }

  #reconcile(): void {
    const isWanted = this.#holders > 0;
    const isInPlace = this.#entry !== undefined;
    if (this.settled || isWanted === isInPlace) return;
    if (this.#holders) {
      // A sandboxed frame may refuse.
      attempt(() => {
        history.pushState(history.state, '');
        this.#entry = { href: location.href, length: history.length };
      });
      return;
    }
    // A task later, since the click that dismissed may be a link's, and going back would cancel its navigation.
    const waiting = new AbortController();
    const leaveInPlace = () => {
      this.#entry = undefined;
    };
    listen(window, 'beforeunload', leaveInPlace, waiting.signal);
    this.#afterTask(async () => {
      waiting.abort();
      if (this.#holders) return;
      const isOnTop = history.length === this.#entry?.length;
      this.#entry = undefined;
      if (!isOnTop) return;
      // The app may have replaced the state or the address while the popup was open.
      const state: unknown = history.state;
      const { href } = location;
      await this.#go(-1);
      attempt(() => history.replaceState(state, '', href));
    });
  }

  #afterTask(job: () => Promise<void>): void {
    this.settled = nextTask()
      .then(job)
      .then(() => {
        this.settled = undefined;
        this.#reconcile();
        return this.settled;
      });
  }

  #go(delta: number): Promise<void> {
    return new Promise((resolve) => {
      const travel = new AbortController();
      this.#onArrival = () => {
        travel.abort();
        this.#onArrival = undefined;
        resolve();
      };
      delay(1000, this.#onArrival, travel.signal); // Another navigation may cancel the move, with no event.
      history.go(delta);
    });
  }
}
