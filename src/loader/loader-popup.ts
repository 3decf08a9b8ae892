import type { AppPopup } from '../core/elements/app-popup.js';
import { closestPopup } from '../core/elements/closest-popup.js';
import type { PopupHost } from '../core/elements/popup-host.js';
import { showPopupAsync } from '../core/show-popup.js';
import { relayTo } from '../core/show-ready-made.js';
import { hasDocument } from '../platform/document.js';
import { activeElement } from '../platform/focus/focus.js';
import { onAbort } from '../platform/lifetime.js';
import type { Controlled } from '../shared/attach-controller.js';
import { pickOptions, showingOptionNames } from '../shared/check-options.js';
import type { PopupContext } from '../shared/content.js';
import type { PopupOptions } from '../shared/options.js';
import { Answer, unwrapped } from '../ui/answer.js';
import type { LoaderOptions } from '../ui/options.js';
import type { LoaderState } from './loader-state.js';
import { LoaderView, type Surface } from './loader-view.js';

/** The result of a showing that only makes way for others. */
const yielding = Symbol();

/** The popup that is showing always holds the focus. */
const showingPopup = () => (hasDocument() ? closestPopup(activeElement()) : null);

/** Those of a loader's options that its showing takes as they are. */
function settingsIn(options: LoaderOptions): PopupOptions {
  const keptBack = ['busy', 'beforeDismiss', 'signal', 'controller'];
  const names = showingOptionNames().filter((name) => !keptBack.includes(name));
  return pickOptions(options, names);
}

function lightDismissFor({ lightDismiss, cancelable }: LoaderOptions): PopupOptions['lightDismiss'] {
  return lightDismiss ?? (cancelable ? 'escape' : 'none');
}

/** A loader as a modal popup. */
export class LoaderPopup implements Surface {
  view: LoaderView | undefined;
  showing: Controlled | undefined;
  readonly #state: LoaderState;
  readonly #showingAtStart = showingPopup();
  /** The waiting popups that this loader has let go first. */
  readonly #letPass = new WeakSet<Element>();
  #popup: AppPopup | undefined;

  constructor(state: LoaderState) {
    this.#state = state;
  }

  get isInSight(): boolean {
    return this.#popup?.state === 'open';
  }

  show(): Promise<void> {
    // A popup that has come since the start may be one that the task awaits, so the loader must not cover it.
    return this.#request(showingPopup() === this.#showingAtStart ? 'auto' : 'queue');
  }

  update(changes: LoaderOptions): void {
    this.showing?.update({ ...settingsIn(changes), lightDismiss: lightDismissFor(this.#state.options) });
    this.view?.frame.announce(this.view.statusId);
  }

  async #request(whenBusy: 'auto' | 'queue'): Promise<void> {
    const state = this.#state;
    let hasWaited = false;
    const outcome = showPopupAsync((context) => this.#fill(context, hasWaited), {
      whenBusy,
      // Each is given, so that no default can end a loader.
      closeButton: false,
      endOnNavigation: false,
      history: false,
      ...settingsIn(state.options),
      lightDismiss: lightDismissFor(state.options),
      busy: true, // So a popup that the task awaits stacks on the loader.
      beforeDismiss: (outcome) => outcome.result === yielding || state.options.beforeDismiss?.(unwrapped(outcome)),
      signal: state.over,
      controller: relayTo((showing, pending) => {
        this.showing = showing;
        onAbort(pending, () => {
          this.showing = undefined;
        });
        return () => undefined;
      }),
    });
    hasWaited = true; // Had the slot been free, the content would have run by now.
    const { reason, result } = await outcome;
    if (result === yielding) await this.#request('queue');
    else if (result instanceof Answer) state.giveUp(result);
    else if (!['close', 'removed', 'replaced', 'navigation'].includes(reason)) state.giveUp();
  }

  #fill({ container, dismiss }: PopupContext, hasWaited: boolean): (() => void) | undefined {
    const popup = container as AppPopup;
    // A popup that lined up behind the loader may be one that the task awaits, so the loader lines up again behind it.
    const waiting = (popup.parentElement as PopupHost).waiting.filter(
      (other) => !other.busy && !this.#letPass.has(other),
    );
    if (hasWaited && waiting.length) {
      for (const other of waiting) this.#letPass.add(other);
      dismiss(yielding);
      return undefined;
    }

    const view = new LoaderView(container, this.#state, () => dismiss());
    view.frame.announce(view.statusId);
    this.#popup = popup;
    this.view = view;
    return () => {
      this.view = undefined;
      view.frame.cleanUp();
    };
  }
}
