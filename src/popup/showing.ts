import { whenParsed } from '../document.js';
import { stage, type Performer } from '../host/stage.js';
import { isRendered } from '../is-rendered.js';
import { listen } from '../lifetime.js';
import { isThenable } from '../thenable.js';
import { outcomeOf, type DismissReason, type LightDismissReason, type PopupOutcome } from '../outcome.js';
import type { SlotState } from '../slot/slot.js';
import { contains } from '../tree.js';
import { findFault, parentPopupOf, refusalOf } from './admission.js';
import type { AppPopup } from './app-popup.js';
import { addClasses } from './classes.js';
import { backRequest } from './close-requests.js';
import { askConsent } from './consent.js';
import { emit } from './events.js';
import type { PopupOptions } from './options.js';
import { anchorElementOf } from './position.js';
import { Presence } from './presence.js';

/** Where a popup stands. */
export type PopupState = 'closed' | 'waiting' | 'open' | 'suspended' | 'closing';

/** @internal Fills a popup when its turn comes. The signals abort at its dismissal, and once it has closed. */
export type Fill = (pending: AbortSignal, shown: AbortSignal) => unknown;

/** @internal One request to show a popup, from the request until it has closed. Every way of ending goes through `end`. */
export class Showing implements Performer {
  readonly popup: AppPopup;
  readonly opener = stage.gestures.opener;
  readonly promise: Promise<PopupOutcome>;
  /** The popup came detached, so it stays in the host for this showing. */
  readonly isLodger: boolean;
  state: PopupState = 'waiting';
  outcome: PopupOutcome | undefined;
  /** The handlers and the guard are being asked about a dismissal. */
  isAsking = false;

  readonly #options: PopupOptions;
  readonly #fill: Fill | undefined;
  readonly #pending = new AbortController();
  readonly #shown = new AbortController();
  #settle: ((outcome: PopupOutcome) => void) | undefined;
  #fail: ((error: unknown) => void) | undefined;
  #cause: unknown;
  /** The same popup's last showing, which may still be fading. */
  #previous: Showing | undefined;
  #presence: Presence | undefined;
  /** The content's function is running, and may raise a popup of its own. */
  #isFilling = false;

  constructor(popup: AppPopup, options: PopupOptions, fill: Fill | undefined, previous: Showing | undefined) {
    this.popup = popup;
    this.#options = options;
    this.#fill = fill;
    this.#previous = previous;
    this.isLodger = !popup.parentNode || !!previous?.isLodger;
    this.promise = new Promise((resolve, reject) => {
      this.#settle = resolve;
      this.#fail = reject;
    });
  }

  /** Aborts at the dismissal. */
  get pending(): AbortSignal {
    return this.#pending.signal;
  }

  get anchor(): Element | undefined {
    return anchorElementOf(this.popup, this.opener);
  }

  /** Asks the slot for a turn. */
  request(): void {
    whenParsed(() => {
      if (this.outcome) return;
      const { popup } = this;
      let fault = findFault(popup, this.isLodger);
      if (!fault) {
        listen(parentPopupOf(popup), 'dismissed', () => this.end('removed'), this.pending);
        const refusal = stage.slot.request(this, popup.whenBusy);
        if (!refusal) return;
        fault = refusalOf(popup, refusal);
      }
      this.abort(fault);
    });
  }

  /** Ends the showing unless a handler or the guard objects. While they are being asked, nobody else can ask. */
  ask(reason: DismissReason, result?: unknown): void {
    if (this.outcome || this.isAsking) return;
    const setAsking = (isAsking: boolean) => {
      this.isAsking = isAsking;
      this.popup.requestUpdate('busy', null);
    };
    const answer = (isAllowed: boolean) => {
      setAsking(false);
      if (isAllowed) this.end(reason, result);
    };
    setAsking(true);
    askConsent(this.popup, outcomeOf(reason, result), this.#options.beforeDismiss, answer, this.pending);
  }

  /** The user wants out. Whether that way out is open is up to `light-dismiss`. */
  backOut(reason: LightDismissReason): void {
    const { popup } = this;
    if (reason === 'back' && !popup.dispatchEvent(new Event(backRequest, { cancelable: true }))) return;
    const isKey = reason === 'escape' || reason === 'back';
    if (popup.lightDismiss === 'any' || (isKey && popup.lightDismiss === 'escape')) this.ask(reason);
  }

  /** Ends the showing, with no veto. Only the first ending counts. */
  end(reason: DismissReason, result?: unknown): void {
    if (this.outcome) return;
    this.#decide(reason, result);
    stage.slot.release(this);
  }

  /** Ends the showing, and rejects its promise with `cause`. */
  abort(cause: unknown): void {
    if (!this.outcome) this.#cause = cause;
    this.end('abort');
  }

  mayBeAsking(other: Showing): boolean {
    const { popup } = this;
    const isInside = contains(popup, other.popup) || contains(popup, other.anchor);
    return popup.busy || this.#isFilling || !!this.#presence?.isTouched || isInside;
  }

  enter(state: SlotState): void {
    const previous = this.#previous;
    this.#previous = undefined;
    if (previous) previous.#close();
    if (state === 'ended') return this.#leave();
    // A `closed` handler may just have ended this showing.
    if (this.outcome || state === this.state) return;
    this.#setState(state);
    if (state === 'suspended') this.#presence?.suspend();
    else if (state === 'open') this.#open();
  }

  setInSight(isInSight: boolean): void {
    this.#presence?.setInSight(isInSight);
  }

  reseat(): void {
    if (this.outcome || !this.#presence) return;
    if (this.state === 'open') this.#open();
    else if (this.#findRoom()) this.#presence.reseat();
  }

  /** Makes sure that the popup can be seen, or else ends the showing. */
  #findRoom(): boolean {
    const { popup } = this;
    // A lodger whose host was removed moves to the next. One with no parent was taken out on purpose.
    if (this.isLodger && !popup.isConnected && popup.parentNode) stage.host.append(popup);
    if (!isRendered(popup)) this.end('removed');
    return !this.outcome;
  }

  #open(): void {
    const { popup } = this;
    if (!popup.parentNode && this.isLodger && !this.#presence) stage.host.append(popup);
    if (!this.#findRoom()) return;
    if (this.#presence) {
      stage.cover(this, this.opener);
      return this.#presence.resume();
    }

    const content = this.#fillContent();
    const waits = this.outcome ? [] : emit(popup, 'opening');
    if (this.outcome || !this.#findRoom()) return;
    stage.cover(this, this.opener);
    this.#presence = new Presence(this);
    this.#presence.enter(content, waits, () => emit(popup, 'opened'));
  }

  /** Gives a promise if the content is still loading. */
  #fillContent(): PromiseLike<unknown> | undefined {
    this.#isFilling = true;
    try {
      addClasses(this.popup, this.#options.className, this.#shown.signal);
      const content = this.#fill?.(this.pending, this.#shown.signal);
      if (isThenable(content)) return content.then(null, (error: unknown) => this.abort(error));
    } catch (error) {
      this.abort(error);
    } finally {
      this.#isFilling = false;
    }
    return undefined;
  }

  #decide(reason: DismissReason, result?: unknown): PopupOutcome {
    this.outcome = outcomeOf(reason, result);
    this.popup.open = false;
    return this.outcome;
  }

  #leave(): void {
    // The slot ends a showing of its own accord only to replace it.
    const outcome = this.outcome ?? this.#decide('replaced');
    const presence = this.#presence;
    const { anchor } = this;
    stage.unlock(); // First, so that the page is restyled once for this and for the panel.
    presence?.leave();
    this.#pending.abort();
    this.#setState('closing');
    stage.uncover(anchor);

    const settle = () => (outcome.reason === 'abort' ? this.#fail?.(this.#cause) : this.#settle?.(outcome));
    // A caller who navigated before the popup's history entry was gone would be taken back again.
    if (stage.backEntry.settled) void stage.backEntry.settled.then(settle);
    else settle();
    const waits = emit(this.popup, 'dismissed', outcome);
    if (presence) presence.afterExit(waits, () => this.#close(), this.#shown.signal);
    else this.#close();
  }

  #close(): void {
    if (this.state === 'closing') {
      this.#presence?.hide();
      this.#setState('closed');
      emit(this.popup, 'closed', this.outcome);
    }
    // A `closed` handler that shows the popup again comes through here first.
    if (this.#shown.signal.aborted) return;
    this.#shown.abort();
    if (this.isLodger && this.popup.parentElement?.localName === stage.tags?.host) this.popup.remove();
    this.popup.forget(this);
  }

  #setState(state: PopupState): void {
    this.state = state;
    this.popup.showingChanged(this);
  }
}
