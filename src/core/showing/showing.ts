import { whenParsed } from '../../platform/document.js';
import { addClasses } from '../../platform/dom/add-classes.js';
import { isRendered } from '../../platform/dom/is-rendered.js';
import { contains } from '../../platform/dom/tree.js';
import { listen } from '../../platform/events/listen.js';
import { isThenable } from '../../platform/is-thenable.js';
import { lifetimeWithin, onFailure, runFor } from '../../platform/lifetime.js';
import type { Live } from '../../platform/live.js';
import { attempt, report } from '../../platform/report.js';
import { currentZone, outsideZones } from '../../platform/zones.js';
import type { Controlled } from '../../shared/attach-controller.js';
import { checkUpdate, showingOptionNames } from '../../shared/check-options.js';
import type { Fill } from '../../shared/content.js';
import { popupDefaults } from '../../shared/defaults.js';
import { Dismissible } from '../../shared/dismissible.js';
import { describe, PopupError } from '../../shared/errors.js';
import { allAgree, type DismissAction } from '../../shared/guards.js';
import { openerTracker } from '../../shared/opener.js';
import type { PopupOptions } from '../../shared/options.js';
import {
  outcomeOf,
  type DismissReason,
  type LightDismissReason,
  type PopupOutcome,
  type PopupState,
} from '../../shared/outcome.js';
import { parentPopupOf } from '../../shared/popup-around.js';
import { onReset } from '../../shared/reset.js';
import type { Settings } from '../../shared/settings/settings.js';
import { askFeatures, features, findAnchorElement } from '../features.js';
import type { ActiveShowing, PopupKind } from '../host/active-showing.js';
import { warnOfOtherVersion } from '../host/other-version.js';
import { pageHost } from '../host/page-host.js';
import type { SlotState } from '../host/slot.js';
import type { Stacking } from './behaviour.js';
import { backRequest, emit } from './events.js';
import { OpenPanel } from './open-panel.js';
import type { PopupView } from './popup-view.js';
import { temporaryMark } from './saved-copy.js';
import { modalStacking } from './stacking.js';

/** What a popup is asked to show, apart from the caller's options. */
export interface ShowingRequest {
  /** Renders the content when the popup's turn comes. A declared popup has none. */
  fill?: Fill | undefined;
  kind?: PopupKind;
  /**
   * Returns the caller's work that must succeed, after the guards have agreed, before the popup closes with this
   * outcome.
   */
  findAction?: ((outcome: PopupOutcome) => DismissAction | undefined) | undefined;
}

/**
 * One request to show a popup, from the request until the popup has closed. Every way of ending goes through `#leave`.
 */
export class Showing extends Dismissible implements ActiveShowing, Controlled {
  readonly popup: HTMLElement & Settings;
  readonly settings: Live<Readonly<Settings>>;
  readonly kind: PopupKind;
  readonly isTemporary: boolean;
  readonly opener = openerTracker.opener;
  state: PopupState = 'waiting';

  readonly #view: PopupView;
  readonly #request: ShowingRequest;
  #options: PopupOptions;
  /** Chosen once the document has been parsed. */
  #stacking: Stacking | undefined;
  /** Created when the popup's turn comes. */
  #panel: OpenPanel | undefined;
  /** Removes the classes of `className`. */
  #classes: AbortController | undefined;
  /** The element that a temporary popup was inserted in. */
  #temporaryParent: Node | null = null;
  /** The previous showing of the same popup, which may still be fading. */
  #previous: Showing | undefined;
  /** Under zone.js, the caller's code runs in the caller's zone, and ours runs outside it. */
  readonly #zone = currentZone();
  readonly #untilClosed = new AbortController();
  /** True if `timeout` ran out while the guards were deciding about another dismissal. */
  #isTimeoutOverdue = false;
  /** True while the content function runs. A popup that it opens stacks on this one. */
  #isFilling = false;

  constructor(view: PopupView, options: PopupOptions, request: ShowingRequest, previous: Showing | undefined) {
    super();
    this.popup = view.element;
    this.settings = view.settings;
    this.kind = request.kind ?? 'custom';
    this.isTemporary = !this.popup.parentNode || previous?.isTemporary === true;
    this.#view = view;
    this.#options = { ...options, className: options.className ?? popupDefaults.merged().className };
    this.#request = request;
    this.#previous = previous;
    onFailure(this.untilDismissed, (error) => this.#fail(error));
  }

  get isModal(): boolean {
    return this.#stacking?.isModal ?? true;
  }

  get anchor(): HTMLElement | undefined {
    return findAnchorElement(this.popup.anchor, this.popup, this.opener);
  }

  get element(): HTMLElement | undefined {
    return this.state === 'closed' ? undefined : this.popup;
  }

  dismiss(result?: unknown): void {
    this.requestDismiss('dismiss', result);
  }

  /** Changes the call's options, for a `PopupController`. */
  update(given: PopupOptions): void {
    const changes = checkUpdate(given, showingOptionNames());
    this.#options = { ...this.#options, ...changes };
    this.#view.useOptions(changes);
    if (this.#classes && 'className' in changes) this.#applyClasses();
  }

  /** Asks for a turn. The slot answers through `onSlotChange`. */
  start(): void {
    pageHost.showings.add(this);
    onReset(pageHost.reset);
    whenParsed(() => runFor(this.untilDismissed, () => this.#askForTurn()));
  }

  requestDismiss(reason: DismissReason, result?: unknown): void {
    if (this.outcome) return;
    if (reason === 'timeout') this.#isTimeoutOverdue = this.isDeciding;
    const outcome = outcomeOf(reason, result);
    const askHandlers = () => allAgree(emit(this.popup, 'dismissing', outcome));
    const askCaller = () => this.#zone.run(() => this.#options.beforeDismiss?.(outcome));
    const action = this.#request.findAction?.(outcome);
    const inZone = action && { ...action, run: (signal: AbortSignal) => this.#zone.run(() => action.run(signal)) };
    this.#view.requestUpdate(); // The popup is `busy` until the verdict.
    void this.decide({ guards: [askHandlers, askCaller], action: inZone }, (isAllowed) => {
      this.#view.requestUpdate();
      if (isAllowed) this.end(reason, result);
      else if (this.#isTimeoutOverdue) this.requestDismiss('timeout');
    });
  }

  requestLightDismiss(reason: LightDismissReason): void {
    const { popup } = this;
    if (reason === 'back' && !popup.dispatchEvent(new CustomEvent(backRequest, { cancelable: true }))) return;
    const isCloseRequest = reason === 'escape' || reason === 'back';
    const isAllowed = popup.lightDismiss === 'any' || (isCloseRequest && popup.lightDismiss === 'escape');
    if (isAllowed) this.requestDismiss(reason);
  }

  mayHaveOpened(other: Showing): boolean {
    const { popup } = this;
    const isInside = contains(popup, other.popup) || contains(popup, other.anchor);
    return popup.busy || this.#isFilling || this.#panel?.hasBeenUsed === true || isInside;
  }

  onSlotChange(state: SlotState): void {
    outsideZones(() => {
      const previous = this.#previous;
      this.#previous = undefined;
      if (previous) previous.#close();
      if (state === 'ended') this.#leave();
      // A handler of the previous showing's `closed` event may just have ended this one.
      else if (!this.outcome && state !== this.state) runFor(this.untilDismissed, () => this.#enterState(state));
    });
  }

  skipExit(): void {
    if (this.state === 'closing') this.#close();
  }

  setVisibleWhileSuspended(isVisible: boolean): void {
    this.#panel?.setVisibleWhileSuspended(isVisible);
  }

  forgetFocus(): void {
    this.#panel?.forgetFocus();
  }

  restoreTopLayer(): void {
    if (this.outcome || !this.#panel) return;
    runFor(this.untilDismissed, () => {
      if (this.state === 'open') this.#open();
      else if (this.#ensureRendered()) this.#panel?.demoteToPopover();
    });
  }

  /**
   * The rest waits for the slot, which notifies one showing at a time so that event handlers cannot make it recurse.
   */
  protected override onEnd(): void {
    this.popup.open = false;
    pageHost.slot.release(this);
  }

  #askForTurn(): void {
    if (this.outcome) return;
    const { popup } = this;
    warnOfOtherVersion();
    const parent = parentPopupOf(popup);
    if (!this.isTemporary && (parent?.open === false || !isRendered(popup))) throw notRendered(popup);
    for (const feature of features) feature.onRequest?.(this);
    listen(parent, 'dismissed', () => this.end('removed'), this.untilDismissed);
    this.#stacking = askFeatures((feature) => feature.chooseStacking?.(this)) ?? modalStacking(this, popup.whenBusy);
    this.#stacking.request();
  }

  /**
   * After an unexpected error the promise rejects, and the next popup shows. If it has settled, the error is reported.
   */
  #fail(error: unknown): void {
    if (this.outcome) report(error);
    else this.abort(error);
  }

  #enterState(state: 'waiting' | 'open' | 'suspended'): void {
    this.#setState(state);
    if (state === 'suspended') this.#panel?.suspend();
    else if (state === 'open') this.#open();
  }

  /** Returns whether the popup can be seen. If it cannot, the showing ends. */
  #ensureRendered(): boolean {
    const { popup } = this;
    // A temporary popup whose host was removed moves to another host. One with no parent was removed on purpose.
    if (this.isTemporary && !popup.isConnected && popup.parentNode) this.#insert();
    if (!isRendered(popup)) this.end('removed');
    return !this.outcome;
  }

  #insert(): void {
    this.popup.setAttribute(temporaryMark, '');
    this.#stacking?.insert();
    this.#temporaryParent = this.popup.parentNode;
  }

  #open(): void {
    const { popup } = this;
    const stacking = this.#stacking;
    if (!popup.parentNode && this.isTemporary && !this.#panel) this.#insert();
    if (!stacking || !this.#ensureRendered()) return;
    if (this.#panel) {
      stacking.beforeShow();
      return this.#panel.resume();
    }

    const content = this.#fillContent();
    const waits = this.outcome ? [] : emit(popup, 'opening');
    if (this.outcome || !this.#ensureRendered()) return;
    // The panel reads the page's styles first, while nothing has made them out of date.
    const panel = new OpenPanel(this.#view, this);
    stacking.beforeShow();
    this.#panel = panel;
    const onEntered = () => {
      if (!this.untilDismissed.aborted) emit(popup, 'opened');
    };
    const entrance = panel.enter(stacking, content, waits, this.#untilClosed.signal);
    entrance.then(onEntered, (error: unknown) => this.#fail(error));
  }

  /** Returns a promise if the content is still loading. */
  #fillContent(): PromiseLike<unknown> | undefined {
    this.#isFilling = true;
    try {
      this.#applyClasses();
      const content = this.#zone.run(() => this.#request.fill?.(this.untilDismissed, this.#untilClosed.signal));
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

  #leave(): void {
    // The only time that the slot ends a showing by itself is when another replaces it.
    this.outcome ??= outcomeOf('replaced');
    const { outcome } = this;
    const steps = [
      () => {
        if (outcome.reason === 'replaced') this.popup.open = false;
      },
      () => this.#stacking?.beforeLeave(),
      () => this.#panel?.leave(),
      () => this.#zone.run(() => this.stopEffects()),
      () => this.#setState('closing'),
      () => this.#stacking?.afterLeave(),
    ];
    steps.forEach(attempt); // A step that throws must not leave the page locked, or the caller waiting.

    const cleanUps = features.flatMap((feature) => feature.beforeAnswer?.() ?? []);
    if (cleanUps.length > 0) void Promise.all(cleanUps).then(() => this.settle(outcome));
    else this.settle(outcome);

    const waits = emit(this.popup, 'dismissed', outcome);
    const exit = this.#panel?.afterAnimations(waits, this.#untilClosed.signal);
    if (exit) void exit.catch(report).then(() => this.#close());
    else this.#close();
  }

  #close(): void {
    const { popup } = this;
    if (this.state === 'closing') {
      attempt(() => this.#panel?.hide());
      popup.removeAttribute('placed');
      attempt(() => this.#setState('closed'));
      emit(popup, 'closed', this.outcome);
    }
    // If a `closed` handler showed the popup again, the new showing has already run the rest.
    if (this.#untilClosed.signal.aborted) return;
    pageHost.showings.delete(this);
    this.#zone.run(() => this.#untilClosed.abort());
    if (this.#temporaryParent) {
      if (popup.parentNode === this.#temporaryParent) popup.remove();
      for (const name of [temporaryMark, 'slot']) popup.removeAttribute(name);
    }
    this.#view.onFinished();
  }

  #setState(state: PopupState): void {
    this.state = state;
    this.#view.onStateChange();
  }
}

function notRendered(popup: Element): PopupError {
  return new PopupError(
    'hidden',
    `${describe(popup)} is inside something that is not rendered. Show that first, or move the popup out of it.`,
  );
}
