import type { ReactiveElement } from 'lit';
import { closestPopup } from '../core/elements/closest-popup.js';
import { backRequest, type PopupEvent } from '../core/showing/events.js';
import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import { animationsOf } from '../platform/style/animations.js';
import { askGuards } from '../shared/guards.js';
import { outcomeOf, type DismissReason, type PopupOutcome } from '../shared/outcome.js';
import { userInput } from '../shared/user-input.js';
import type { PageEntry } from './page-entry.js';
import { slide } from './slide.js';

/**
 * @internal The pages of a `<popup-nav>`, from the root up. A page leaves through `end`, or through `#removeCovered` if
 * the pages above it stay.
 */
export class PageStack {
  readonly entries: PageEntry[] = [];
  /** Pages that have left the stack, and are still sliding out. */
  readonly leaving = new Set<PageEntry>();
  readonly #nav: ReactiveElement;
  readonly #onEmpty: () => void;
  /** A declared root that was removed from under other pages. It comes back when the stack is empty. */
  #removedRoot: Element | undefined;

  constructor(nav: ReactiveElement, onEmpty: () => void) {
    this.#nav = nav;
    this.#onEmpty = onEmpty;
  }

  get top(): PageEntry | undefined {
    return this.entries.at(-1);
  }

  /** Puts a declared first page under all others, with no slide and no focus. It stays when the popup is dismissed. */
  setRoot(entry: PageEntry): void {
    this.entries.push(entry);
    entry.attach(this.#nav.renderRoot);
    if (entry.page === this.#removedRoot) entry.emit('appearing');
    this.#removedRoot = undefined;
  }

  /** Puts a page on top. `prepare` runs once it is in place, before it is measured and focused. */
  push(entry: PageEntry, prepare: () => void): void {
    const below = this.top;
    below?.rememberFocus();
    this.entries.push(entry);
    entry.layer.className = below ? 'ahead' : '';
    entry.layer.setAttribute('data-pushed', String(below !== undefined));
    entry.attach(this.#nav.renderRoot);
    this.#listenToPopup(entry);
    void slide(this.#nav, below?.layer, entry.layer, true);
    below?.emit('disappearing');
    if (!entry.untilDismissed.aborted) prepare();
    if (entry === this.top) this.#activate(entry);
  }

  /** Pops a page and those above it, unless a guard refuses. Popping a popup's first page dismisses the popup. */
  requestPop(entry: PageEntry | undefined, reason: DismissReason, result?: unknown): void {
    if (entry) void this.#requestLeave(entry, outcomeOf(reason, result), (outcome) => this.end(entry, outcome));
  }

  /** Like `requestPop`, but the pages above stay. Resolves with whether the page left, after its guard has answered. */
  async requestRemove(entry: PageEntry, result: unknown): Promise<boolean> {
    const outcome = outcomeOf('dismiss', result);
    const leave = () => (entry === this.top ? this.end(entry, outcome) : this.#removeCovered(entry, outcome));
    await (entry === this.top ? this.#requestLeave(entry, outcome, leave) : this.#askGuard(entry, outcome, leave));
    return entry.untilDismissed.aborted;
  }

  /** Takes a page off the stack without asking its guards. The pages above it end with the outcome `above`. */
  end(entry: PageEntry | undefined, outcome: PopupOutcome, cause?: unknown, above = outcomeOf('removed')): void {
    const index = entry ? this.entries.indexOf(entry) : -1;
    if (index < 0) return;
    const ended = this.entries.splice(index).reverse();
    const { top } = this;
    const popup = closestPopup(this.#nav);
    for (const each of ended) this.leaving.add(each);

    const uncover = () => {
      const slid = slide(this.#nav, ended[0]?.layer, this.top?.layer, false);
      void slid.then(() => ended.forEach((each) => this.finish(each)));
    };
    // A closing popup keeps showing the same page until its exit animation is over.
    if (popup?.state === 'closing') popup.addEventListener('closed', uncover, { once: true });
    else uncover();

    ended[0]?.emit('disappearing');
    for (const each of ended) {
      const { reason, result } = each === entry ? outcome : above;
      if (reason === 'abort') each.abort(cause);
      else each.end(reason, result);
    }
    if (top && top === this.top && popup?.state !== 'closing') this.#activate(top);
  }

  /** Ends a page's slide out, so that it can be pushed again. */
  finish(entry: PageEntry): void {
    if (!this.leaving.delete(entry)) return;
    entry.detach();
    entry.shown.abort();
    if (!this.top) this.#onEmpty();
  }

  async #requestLeave(entry: PageEntry, outcome: PopupOutcome, leave: (outcome: PopupOutcome) => void): Promise<void> {
    if (entry.isDeciding || entry.untilDismissed.aborted) return;
    const popup = closestPopup(this.#nav);
    if (entry === this.entries[0] && popup) popup.dismiss(outcome.result);
    else if (entry.isPushed) await this.#askGuard(entry, outcome, leave);
  }

  async #askGuard(entry: PageEntry, outcome: PopupOutcome, leave: (outcome: PopupOutcome) => void): Promise<void> {
    if (entry.isDeciding || entry.untilDismissed.aborted) return;
    // The popup is marked busy, so that a dialog which the guard opens stacks on it instead of waiting for it.
    const popup = closestPopup(this.#nav);
    const idlePopup = entry.hasGuard && popup && !popup.busy ? popup : undefined;
    if (idlePopup) idlePopup.busy = true;
    await entry.decide({ guards: [entry.guardFor(outcome)] }, (isAllowed) => {
      if (idlePopup) idlePopup.busy = false;
      if (isAllowed) leave(outcome);
    });
  }

  /** Removes a page from under other pages. If it was the first, the next one loses its back button. */
  #removeCovered(entry: PageEntry, outcome: PopupOutcome): void {
    if (!this.entries.includes(entry)) return;
    this.entries.splice(this.entries.indexOf(entry), 1);
    this.entries[0]?.layer.setAttribute('data-pushed', 'false');
    if (!entry.isPushed) this.#removedRoot = entry.page;
    this.leaving.add(entry);
    entry.end(outcome.reason, outcome.result);
    // It may still be sliding out from under the page that has just covered it.
    void animationsOf(entry.layer).then(() => this.finish(entry));
  }

  #activate(entry: PageEntry): void {
    userInput.discardUnfinishedInput(); // The second half of a double-click must not act on this page.
    entry.focus();
    closestPopup(this.#nav)?.requestUpdate();
    entry.emit('appearing');
  }

  /** Lets a pushed page handle Back and veto the dismissal of the enclosing popup, and ends it with that popup. */
  #listenToPopup(entry: PageEntry): void {
    const popup = closestPopup(this.#nav);
    const signal = entry.untilDismissed;
    const isFirst = () => entry === this.entries[0];
    // Only the lowest pushed page handles the popup's events, on behalf of all pushed pages.
    const isLowest = () => entry === this.entries.find(({ isPushed }) => isPushed);

    const onBack = (event: Event) => {
      if (entry !== this.top || isFirst() || event.defaultPrevented) return;
      event.preventDefault();
      this.requestPop(entry, 'back');
    };
    const onDismissing = (event: PopupEvent<PopupOutcome>) => {
      if (!isLowest()) return;
      const pushed = this.entries.filter(({ isPushed }) => isPushed);
      const verdict = askGuards(pushed.toReversed().map((each) => each.guardFor(event.detail)));
      if (verdict !== true) event.waitUntil(verdict);
    };
    const onDismissed = ({ detail }: PopupEvent<PopupOutcome>) => {
      // If the first page was pushed, it represents the whole popup, and gets the popup's outcome.
      if (isLowest()) this.end(entry, isFirst() && detail.reason !== 'abort' ? detail : outcomeOf('removed'));
    };
    listen(popup, backRequest, onBack, signal);
    popup?.addEventListener('dismissing', onDismissing);
    popup?.addEventListener('dismissed', onDismissed);
    onAbort(signal, () => {
      popup?.removeEventListener('dismissing', onDismissing);
      popup?.removeEventListener('dismissed', onDismissed);
    });
  }
}
