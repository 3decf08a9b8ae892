import { anchorElementOf } from '../../features/anchor/find-anchor.js';
import { endOnNavigation } from '../../features/history/end-on-navigation.js';
import { Deferred } from '../../platform/deferred.js';
import { whenParsed } from '../../platform/document.js';
import { addClasses } from '../../platform/dom/add-classes.js';
import { isRendered } from '../../platform/dom/is-rendered.js';
import { contains } from '../../platform/dom/tree.js';
import { listen } from '../../platform/events/listen.js';
import { isThenable } from '../../platform/is-thenable.js';
import { lifetimeWithin, onFailure, runFor } from '../../platform/lifetime.js';
import { attempt, report } from '../../platform/report.js';
import { currentZone, outsideZones } from '../../platform/zones.js';
import type { Controlled } from '../../shared/attach-controller.js';
import { checkUpdate, showingOptionNames } from '../../shared/check-options.js';
import { currentDefaults } from '../../shared/defaults.js';
import { Consent, countVotes } from '../../shared/guards.js';
import type { PopupOptions } from '../../shared/options.js';
import {
  outcomeOf,
  type DismissReason,
  type LightDismissReason,
  type PopupOutcome,
  type PopupState,
} from '../../shared/outcome.js';
import type { Settings } from '../../shared/settings/settings.js';
import { warnOfOtherVersion } from '../host/other-version.js';
import { pageHost, type HostedShowing } from '../host/page-host.js';
import type { SlotState } from '../host/slot.js';
import { findFault, parentPopupOf } from './admission.js';
import type { Endings } from './behaviour.js';
import { backRequest, emit } from './events.js';
import { OpenPanel } from './open-panel.js';
import type { PopupView } from './popup-view.js';
import { temporaryMark } from './saved-copy.js';
import { stackingFor, type Stacking } from './stacking.js';

/** Fills a popup when its turn comes. The signals abort at its dismissal, and once it has closed. */
export type Fill = (pending: AbortSignal, shown: AbortSignal) => unknown;

/** One request to show a popup, from the request until it has closed. Every way of ending comes to `#leave`. */
export class Showing implements HostedShowing, Endings, Controlled {
  readonly popup: HTMLElement & Settings;
  /** The popup came detached, so it stands in the host for this showing. */
  readonly isTemporary: boolean;
  readonly opener = pageHost.input.opener;
  state: PopupState = 'waiting';
  outcome: PopupOutcome | undefined;

  readonly #view: PopupView;
  #options: PopupOptions;
  /** Lasts as long as the classes that the popup has now. */
  #classes: AbortController | undefined;
  readonly #fill: Fill | undefined;
  /** Chosen at the request. */
  #stacking: Stacking | undefined;
  /** Where a temporary popup was put. */
  #home: Node | null = null;
  /** The caller's code runs in the caller's zone, and ours in none. */
  readonly #zone = currentZone();
  readonly #answer = new Deferred<PopupOutcome>();
  readonly #untilDismissed = new AbortController();
  readonly #untilClosed = new AbortController();
  readonly #consent = new Consent(this.#untilDismissed.signal);
  /** What the promise rejects with, if the reason is `abort`. */
  #cause: unknown;
  /** The same popup's last showing, which may still be fading. */
  #previous: Showing | undefined;
  #panel: OpenPanel | undefined;
  /** A timeout that ran out while the guard was being asked about something else. */
  #isOverdue = false;
  /** The content's function is running, and may raise a popup of its own. */
  #isFilling = false;

  constructor(view: PopupView, options: PopupOptions, fill: Fill | undefined, previous: Showing | undefined) {
    this.popup = view.element;
    this.isTemporary = !this.popup.parentNode || previous?.isTemporary === true;
    this.#view = view;
    this.#options = { ...options, className: options.className ?? currentDefaults().className };
    this.#fill = fill;
    this.#previous = previous;
    onFailure(this.pending, (error) => this.#fail(error));
  }

  get promise(): Promise<PopupOutcome> {
    return this.#answer.promise;
  }

  /** Aborts at the dismissal. */
  get pending(): AbortSignal {
    return this.#untilDismissed.signal;
  }

  /** The handlers and the guard are being asked about a dismissal. */
  get isAsking(): boolean {
    return this.#consent.isAsking;
  }

  get isModal(): boolean {
    return this.#stacking?.isModal ?? true;
  }

  get anchor(): HTMLElement | undefined {
    return anchorElementOf(this.popup.anchor, this.popup, this.opener);
  }

  get element(): HTMLElement | undefined {
    return this.state === 'closed' ? undefined : this.popup;
  }

  dismiss(result?: unknown): void {
    this.ask('dismiss', result);
  }

  /** Changes the options. */
  update(given: PopupOptions): void {
    const changes = checkUpdate(given, showingOptionNames());
    this.#options = { ...this.#options, ...changes };
    this.#view.useOptions(changes);
    if (this.#classes && 'className' in changes) this.#applyClasses();
  }

  /** Asks the slot for a turn. */
  request(): void {
    pageHost.showings.add(this);
    endOnNavigation(this.#view.settings, () => this.end('navigation'), this.pending);
    whenParsed(() => runFor(this.pending, () => this.#request()));
  }

  /** Ends the showing unless a handler or the guard objects. While they are being asked, nobody else can ask. */
  ask(reason: DismissReason, result?: unknown): void {
    if (this.outcome) return;
    if (reason === 'timeout') this.#isOverdue = this.isAsking;
    const outcome = outcomeOf(reason, result);
    const askHandlers = () => countVotes(emit(this.popup, 'dismissing', outcome));
    const askGuard = () => this.#zone.run(() => this.#options.beforeDismiss?.(outcome));
    this.#view.requestUpdate(); // It is busy meanwhile.
    this.#consent.ask([askHandlers, askGuard], (isAllowed) => {
      this.#view.requestUpdate();
      if (isAllowed) this.end(reason, result);
      else if (this.#isOverdue) this.ask('timeout');
    });
  }

  /** The user wants out. Whether that way out is open is up to `light-dismiss`. */
  backOut(reason: LightDismissReason): void {
    const { popup } = this;
    if (reason === 'back' && !popup.dispatchEvent(new CustomEvent(backRequest, { cancelable: true }))) return;
    const isKey = reason === 'escape' || reason === 'back';
    if (popup.lightDismiss === 'any' || (isKey && popup.lightDismiss === 'escape')) this.ask(reason);
  }

  /** Ends the showing, with no veto. Only the first ending counts. */
  end(reason: DismissReason, result?: unknown): void {
    if (this.outcome) return;
    this.#decide(reason, result);
    pageHost.slot.release(this);
  }

  /** Ends the showing, and rejects its promise with `cause`. */
  abort(cause: unknown): void {
    if (!this.outcome) this.#cause = cause;
    this.end('abort');
  }

  mayHaveRaised(other: Showing): boolean {
    const { popup } = this;
    const isInside = contains(popup, other.popup) || contains(popup, other.anchor);
    return popup.busy || this.#isFilling || this.#panel?.isTouched === true || isInside;
  }

  onSlotChange(state: SlotState): void {
    outsideZones(() => this.#takeUp(state));
  }

  skipExit(): void {
    if (this.state === 'closing') this.#close();
  }

  #takeUp(state: SlotState): void {
    const previous = this.#previous;
    this.#previous = undefined;
    if (previous) previous.#close();
    if (state === 'ended') return this.#leave();
    // A `closed` handler may just have ended this showing.
    if (this.outcome || state === this.state) return;
    runFor(this.pending, () => {
      this.#setState(state);
      if (state === 'suspended') this.#panel?.suspend();
      else if (state === 'open') this.#open();
    });
  }

  setInSight(isInSight: boolean): void {
    this.#panel?.setInSight(isInSight);
  }

  forgetFocus(): void {
    this.#panel?.forgetFocus();
  }

  restoreTopLayer(): void {
    if (this.outcome || !this.#panel) return;
    runFor(this.pending, () => {
      if (this.state === 'open') this.#open();
      else if (this.#ensureRendered()) this.#panel?.stepBack();
    });
  }

  #request(): void {
    if (this.outcome) return;
    warnOfOtherVersion();
    const { popup } = this;
    const fault = findFault(popup, this.isTemporary);
    if (fault) throw fault;
    listen(parentPopupOf(popup), 'dismissed', () => this.end('removed'), this.pending);
    this.#stacking = stackingFor(this);
    this.#stacking.request();
  }

  /** Whatever goes wrong, the promise rejects and the next popup shows. If it has settled, the page is told. */
  #fail(error: unknown): void {
    if (this.outcome) report(error);
    else this.abort(error);
  }

  /** Makes sure that the popup can be seen, or else ends the showing. */
  #ensureRendered(): boolean {
    const { popup } = this;
    // A temporary popup whose host was removed moves to the next. One with no parent was taken out on purpose.
    if (this.isTemporary && !popup.isConnected && popup.parentNode) this.#adopt();
    if (!isRendered(popup)) this.end('removed');
    return !this.outcome;
  }

  #adopt(): void {
    this.popup.setAttribute(temporaryMark, '');
    this.#stacking?.adopt();
    this.#home = this.popup.parentNode;
  }

  #open(): void {
    const { popup } = this;
    if (!popup.parentNode && this.isTemporary && !this.#panel) this.#adopt();
    if (!this.#ensureRendered()) return;
    if (this.#panel) {
      this.#stacking?.beforeShow();
      return this.#panel.resume();
    }

    const content = this.#fillContent();
    const waits = this.outcome ? [] : emit(popup, 'opening');
    if (this.outcome || !this.#ensureRendered()) return;
    this.#stacking?.beforeShow();
    this.#panel = new OpenPanel(this.#view, this.pending, this.#untilClosed.signal);
    const onEntered = () => {
      if (!this.pending.aborted) emit(popup, 'opened');
    };
    this.#panel.enter(this, content, waits).then(onEntered, (error: unknown) => this.#fail(error));
  }

  /** Gives a promise if the content is still loading. */
  #fillContent(): PromiseLike<unknown> | undefined {
    this.#isFilling = true;
    try {
      this.#applyClasses();
      const content = this.#zone.run(() => this.#fill?.(this.pending, this.#untilClosed.signal));
      if (isThenable(content)) return content.then(null, (error: unknown) => this.abort(error));
    } catch (error) {
      this.abort(error);
    } finally {
      this.#isFilling = false;
    }
    return undefined;
  }

  #applyClasses(): void {
    this.#classes?.abort();
    this.#classes = lifetimeWithin(this.#untilClosed.signal);
    addClasses(this.popup, this.#options.className, this.#classes.signal);
  }

  #decide(reason: DismissReason, result?: unknown): PopupOutcome {
    this.outcome = outcomeOf(reason, result);
    this.popup.open = false;
    return this.outcome;
  }

  #leave(): void {
    // The slot ends a showing of its own accord only to replace it.
    const outcome = this.outcome ?? this.#decide('replaced');
    const steps = [
      () => this.#stacking?.beforeLeave(),
      () => this.#panel?.leave(),
      () => this.#zone.run(() => this.#untilDismissed.abort()),
      () => this.#setState('closing'),
      () => this.#stacking?.afterLeave(),
    ];
    steps.forEach(attempt); // One that fails must not leave the page locked, or the caller waiting.

    // A caller who navigated before the popup's history entry was gone would be taken back again.
    const { settled } = pageHost.historyEntry;
    if (settled) void settled.then(() => this.#settle(outcome));
    else this.#settle(outcome);

    const waits = emit(this.popup, 'dismissed', outcome);
    const exit = this.#panel?.afterMotion(waits, this.#untilClosed.signal);
    if (exit) void exit.catch(report).then(() => this.#close());
    else this.#close();
  }

  #settle(outcome: PopupOutcome): void {
    if (outcome.reason === 'abort') this.#answer.reject(this.#cause);
    else this.#answer.resolve(outcome);
  }

  #close(): void {
    if (this.state === 'closing') {
      attempt(() => this.#panel?.hide());
      attempt(() => this.#setState('closed'));
      emit(this.popup, 'closed', this.outcome);
    }
    // A `closed` handler that shows the popup again comes through here first.
    if (this.#untilClosed.signal.aborted) return;
    pageHost.showings.delete(this);
    this.#zone.run(() => this.#untilClosed.abort());
    if (this.#home && this.popup.parentNode === this.#home) this.popup.remove();
    if (this.#home) for (const name of [temporaryMark, 'slot']) this.popup.removeAttribute(name);
    this.#view.onFinished();
  }

  #setState(state: PopupState): void {
    this.state = state;
    this.#view.onStateChange();
  }
}
