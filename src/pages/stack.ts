import type { ReactiveElement } from 'lit';
import { closestPopup } from '../core/elements/closest-popup.js';
import { pageHost } from '../core/host/page-host.js';
import { backRequest, type PopupEvent } from '../core/showing/events.js';
import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import { animationsOf } from '../platform/style/animations.js';
import { askGuards } from '../shared/guards.js';
import { outcomeOf, type DismissReason, type PopupOutcome } from '../shared/outcome.js';
import type { Visit } from './page-entry.js';
import { slide } from './slide.js';

/** @internal The pages of a `<popup-nav>`, from the root up. A page leaves through `end`, or `#takeOut` from under others. */
export class PageStack {
  readonly visits: Visit[] = [];
  /** Pages that have left the stack, and are still sliding out. */
  readonly leaving = new Set<Visit>();
  readonly #nav: ReactiveElement;
  readonly #onEmpty: () => void;
  /** A declared root that was taken out. It comes back when the stack is empty. */
  #rootTakenOut: Element | undefined;

  constructor(nav: ReactiveElement, onEmpty: () => void) {
    this.#nav = nav;
    this.#onEmpty = onEmpty;
  }

  get top(): Visit | undefined {
    return this.visits.at(-1);
  }

  /** Puts a declared first page under all others, with no slide and no focus. It stays when the popup is dismissed. */
  setRoot(visit: Visit): void {
    this.visits.push(visit);
    visit.attach(this.#nav.renderRoot);
    if (visit.page === this.#rootTakenOut) visit.emit('appearing');
    this.#rootTakenOut = undefined;
  }

  /** Puts a page on top. `prepare` runs once it is in place, before it is measured and focused. */
  push(visit: Visit, prepare: () => void): void {
    const below = this.top;
    below?.rememberFocus();
    this.visits.push(visit);
    visit.layer.className = below ? 'ahead' : '';
    visit.layer.setAttribute('data-pushed', String(below !== undefined));
    visit.attach(this.#nav.renderRoot);
    this.#followPopup(visit);
    void slide(this.#nav, below?.layer, visit.layer, true);
    below?.emit('disappearing');
    if (!visit.pending.signal.aborted) prepare();
    if (visit === this.top) this.#arrive(visit);
  }

  /** Pops a page, and those above it, unless a guard objects. Popping the first page of a popup dismisses that. */
  ask(visit: Visit | undefined, reason: DismissReason, result?: unknown): void {
    if (visit) void this.#ask(visit, outcomeOf(reason, result), (outcome) => this.end(visit, outcome));
  }

  /** As `ask`, but the pages above stay. Resolves with whether the page has left, once its own guard has answered. */
  async askAlone(visit: Visit, result: unknown): Promise<boolean> {
    const outcome = outcomeOf('dismiss', result);
    const leave = () => (visit === this.top ? this.end(visit, outcome) : this.#takeOut(visit, outcome));
    await (visit === this.top ? this.#ask(visit, outcome, leave) : this.#askGuard(visit, outcome, leave));
    return visit.pending.signal.aborted;
  }

  /** Takes a page off the stack, with no veto. The pages above it end as `above`. */
  end(visit: Visit | undefined, outcome: PopupOutcome, cause?: unknown, above = outcomeOf('removed')): void {
    const index = visit ? this.visits.indexOf(visit) : -1;
    if (index < 0) return;
    const ended = this.visits.splice(index).reverse();
    const { top } = this;
    const popup = closestPopup(this.#nav);
    for (const each of ended) this.leaving.add(each);

    const uncover = () => {
      const slid = slide(this.#nav, ended[0]?.layer, this.top?.layer, false);
      void slid.then(() => ended.forEach((each) => this.finish(each)));
    };
    // A popup that is fading keeps the look that it had.
    if (popup?.state === 'closing') popup.addEventListener('closed', uncover, { once: true });
    else uncover();

    ended[0]?.emit('disappearing');
    for (const each of ended) each.settle(each === visit ? outcome : above, cause);
    if (top && top === this.top && popup?.state !== 'closing') this.#arrive(top);
  }

  /** Ends a page's slide out, so that it can be pushed again. */
  finish(visit: Visit): void {
    if (!this.leaving.delete(visit)) return;
    visit.detach();
    visit.shown.abort();
    if (!this.top) this.#onEmpty();
  }

  async #ask(visit: Visit, outcome: PopupOutcome, leave: (outcome: PopupOutcome) => void): Promise<void> {
    if (visit.consent.isAsking || visit.pending.signal.aborted) return;
    const popup = closestPopup(this.#nav);
    if (visit === this.visits[0] && popup) popup.dismiss(outcome.result);
    else if (visit.isPushed) await this.#askGuard(visit, outcome, leave);
  }

  #askGuard(visit: Visit, outcome: PopupOutcome, leave: (outcome: PopupOutcome) => void): Promise<void> {
    if (visit.consent.isAsking || visit.pending.signal.aborted) return Promise.resolve();
    // Busy, so that a question which the guard asks stacks on the popup instead of waiting for it.
    const popup = closestPopup(this.#nav);
    const idlePopup = visit.hasGuard && popup && !popup.busy ? popup : undefined;
    if (idlePopup) idlePopup.busy = true;
    return new Promise((resolve) => {
      visit.consent.ask([visit.guardFor(outcome)], (isAllowed) => {
        if (idlePopup) idlePopup.busy = false;
        if (isAllowed) leave(outcome);
        resolve();
      });
    });
  }

  /** Takes a covered page from under the others. If it was the first, the next has nothing to go back to. */
  #takeOut(visit: Visit, outcome: PopupOutcome): void {
    if (!this.visits.includes(visit)) return;
    this.visits.splice(this.visits.indexOf(visit), 1);
    this.visits[0]?.layer.setAttribute('data-pushed', 'false');
    if (!visit.isPushed) this.#rootTakenOut = visit.page;
    this.leaving.add(visit);
    visit.settle(outcome);
    // It may still be sliding out from under the page that has just covered it.
    void animationsOf(visit.layer).then(() => this.finish(visit));
  }

  #arrive(visit: Visit): void {
    pageHost.input.interrupt(); // The second half of a double-click must not act on this page.
    visit.focus();
    closestPopup(this.#nav)?.requestUpdate();
    visit.emit('appearing');
  }

  /** Gives a pushed page its say in what happens to the popup around it. */
  #followPopup(visit: Visit): void {
    const popup = closestPopup(this.#nav);
    const { signal } = visit.pending;
    const isFirst = () => visit === this.visits[0];
    // The lowest pushed page speaks for all of them.
    const isLowest = () => visit === this.visits.find(({ isPushed }) => isPushed);

    const onBack = (event: Event) => {
      if (visit !== this.top || isFirst() || event.defaultPrevented) return;
      event.preventDefault();
      this.ask(visit, 'back');
    };
    const onDismissing = (event: PopupEvent<PopupOutcome>) => {
      if (!isLowest()) return;
      const pushed = this.visits.filter(({ isPushed }) => isPushed);
      const verdict = askGuards(pushed.toReversed().map((each) => each.guardFor(event.detail)));
      if (verdict !== true) event.waitUntil(verdict);
    };
    const onDismissed = ({ detail }: PopupEvent<PopupOutcome>) => {
      // A first page that was pushed stands for the popup, and shares its outcome.
      if (isLowest()) this.end(visit, isFirst() && detail.reason !== 'abort' ? detail : outcomeOf('removed'));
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
