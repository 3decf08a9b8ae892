import type { AppPopup } from '../core/elements/app-popup.js';
import { closestPopup } from '../core/elements/closest-popup.js';
import type { PopupHost } from '../core/elements/popup-host.js';
import { findAnchorElement } from '../core/features.js';
import { showReadyMade, type ReadyMadeContext } from '../core/show-ready-made.js';
import { hasDocument } from '../platform/document.js';
import { activeElement } from '../platform/focus/active-element.js';
import { lifetimeWithin, onAbort } from '../platform/lifetime.js';
import type { Controlled } from '../shared/attach-controller.js';
import { pickOptions, showingOptionNames } from '../shared/check-options.js';
import type { PopupOptions, WhenBusy } from '../shared/options.js';
import type { DismissReason, PopupOutcome } from '../shared/outcome.js';
import { unwrapOutcome, wrapCallerAnswer } from '../ui/answer.js';
import { Cancellation, type LoaderState } from './loader-state.js';
import { LoaderView, type LoaderSurface } from './loader-view.js';
import type { LoaderOptions } from './options.js';

/** The modal popup that is showing always has the focus. */
function findShowingPopup(): AppPopup | null {
  return hasDocument() ? closestPopup(activeElement()) : null;
}

/** Returns the popups queued behind this one. The host may come from an older version that has no `waiting`. */
function waitingBehind(popup: AppPopup): AppPopup[] {
  const host: (HTMLElement & Partial<Pick<PopupHost, 'waiting'>>) | null = popup.parentElement;
  return host?.waiting ?? [];
}

/** Those of a loader's options that its popup takes unchanged. */
function settingsIn(options: LoaderOptions): PopupOptions {
  const handledHere = ['busy', 'beforeDismiss', 'signal', 'controller'];
  const names = showingOptionNames().filter((name) => !handledHere.includes(name));
  return pickOptions(options, names);
}

function lightDismissFor({ lightDismiss, cancelable }: LoaderOptions): PopupOptions['lightDismiss'] {
  return lightDismiss ?? (cancelable ? 'escape' : 'none');
}

/** If the popup ends for one of these reasons, the user has not cancelled, so the task goes on without its loader. */
const reasonsThatKeepTheTask: DismissReason[] = ['close', 'removed', 'replaced', 'navigation'];

/** A loader in a modal popup. */
export class LoaderPopup implements LoaderSurface {
  view: LoaderView | undefined;
  readonly #state: LoaderState;
  readonly #cancellation: Cancellation;
  readonly #whenBusy: WhenBusy;
  readonly #popupAtStart = findShowingPopup();
  /** The waiting popups that this loader has already let go first. */
  readonly #letThrough = new WeakSet<Element>();
  /** From the request for the popup until its dismissal. */
  #showing: Controlled | undefined;

  /** `whenBusy` says what to do about the popup that is showing as the task starts. */
  constructor(state: LoaderState, whenBusy: 'auto' | 'stack') {
    this.#whenBusy = whenBusy;
    this.#state = state;
    this.#cancellation = new Cancellation(state);
  }

  get element(): HTMLElement | undefined {
    return this.#showing?.element;
  }

  get isVisible(): boolean {
    return closestPopup(this.element)?.state === 'open';
  }

  async show(): Promise<void> {
    // The task may be awaiting a popup that has opened since it started, and the loader must not cover that one.
    let outcome = await this.#request(findShowingPopup() === this.#popupAtStart ? this.#whenBusy : 'queue');
    while (!outcome) outcome = await this.#request('queue');
    if (this.#state.task.untilFinished.aborted) this.#state.hideNow();
    else if (!reasonsThatKeepTheTask.includes(outcome.reason)) this.#state.task.dismiss(unwrapOutcome(outcome).result);
  }

  update(changes: LoaderOptions): void {
    this.#showing?.update({ ...settingsIn(changes), lightDismiss: lightDismissFor(this.#state.options) });
    this.view?.frame.announce(this.view.statusId);
  }

  dismiss(value: unknown): void {
    if (this.#showing) this.#showing.dismiss(wrapCallerAnswer(value));
    else this.#cancellation.request('dismiss', value);
  }

  /** Requests the popup. Resolves with its outcome, or with `undefined` if it let other queued popups go first. */
  async #request(whenBusy: WhenBusy): Promise<PopupOutcome | undefined> {
    const state = this.#state;
    const turn = lifetimeWithin(state.untilHidden);
    let hasWaited = false;
    const outcome = showReadyMade({
      kind: 'loader',
      render: (context) =>
        hasWaited && this.#mustLetOthersFirst(context.container) ? turn.abort() : this.#render(context),
      options: {
        whenBusy,
        // These override the app's defaults, which are not meant to end a loader.
        closeButton: false,
        endOnNavigation: false,
        history: false,
        ...settingsIn(state.options),
        lightDismiss: lightDismissFor(state.options),
        busy: true, // A popup that the task awaits then stacks on the loader, and does not wait for it.
        beforeDismiss: (outcome) => this.#askGuard(outcome),
        signal: turn.signal,
      },
      connect: (showing, untilDismissed): undefined => {
        this.#showing = showing;
        onAbort(untilDismissed, () => {
          this.#showing = undefined;
        });
      },
    });
    hasWaited = true; // If the slot had been free, `render` would have run by now.
    try {
      return await outcome;
    } catch (error) {
      if (error === turn.signal.reason && !state.untilHidden.aborted) return undefined;
      throw error;
    }
  }

  /** The caller's guard is not asked if the task has finished, or while it is deciding on an earlier request. */
  #askGuard(outcome: PopupOutcome): unknown {
    const { task, options } = this.#state;
    if (task.untilFinished.aborted) return true;
    return !this.#cancellation.isDeciding && options.beforeDismiss?.(unwrapOutcome(outcome));
  }

  /** A popup that queued behind the loader may be one that the task awaits. Each such popup is let through once. */
  #mustLetOthersFirst(popup: AppPopup): boolean {
    const others = waitingBehind(popup).filter((other) => !other.busy && !this.#letThrough.has(other));
    for (const other of others) this.#letThrough.add(other);
    return others.length > 0;
  }

  #render({ container, dismiss }: ReadyMadeContext): () => void {
    const origin = findAnchorElement(this.#state.options.anchor, container);
    const view = new LoaderView(container, origin, this.#state, () => dismiss());
    view.frame.announce(view.statusId);
    this.view = view;
    return () => {
      this.view = undefined;
      view.frame.cleanUp();
    };
  }
}
