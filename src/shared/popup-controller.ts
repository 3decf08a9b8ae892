import type { AppPopup } from '../core/elements/app-popup.js';
import { attempt } from '../platform/report.js';
import type { AskButton } from '../ui/buttons.js';
import type { Choices } from '../ui/choices.js';
import type { PresetOptions } from '../ui/options.js';
import { takeControl, type Controlled, type PopupHandle } from './attach-controller.js';
import { describe, PopupError } from './errors.js';
import type { PopupMessage } from './options.js';

/** What {@link PopupController.update} takes: any option of the call but those that chose how it began, and its content. */
export type PopupUpdate<T = unknown> = Omit<PresetOptions<T>, 'signal' | 'whenBusy' | 'modeless' | 'controller'> & {
  message?: PopupMessage;
  /** For `askAsync` and toasts. */
  buttons?: readonly AskButton[];
  /** For `chooseAsync`, a prompt that has choices, and the items of `menuAsync`. */
  choices?: Choices<string | number | object>;
  /** For `withLoaderAsync`. */
  cancelable?: boolean;
};

/**
 * Reaches a showing from outside, as an `AbortController` does, so it passes through wrappers and services. It works
 * while the popup waits, and does nothing once that has ended.
 *
 * @example
 * const controller = new PopupController<boolean>();
 * const answer = confirmAsync('Signing out in 60 s', { controller });
 * controller.update({ message: 'Signing out in 59 s' });
 */
export class PopupController<T = unknown> implements PopupHandle<T> {
  #showing: { target: Controlled; pending: AbortSignal } | undefined;
  /** What it was told before its first showing, which a wrapper may take a while to begin. */
  readonly #early: ((target: Controlled) => void)[] = [];

  /** The `<app-popup>`, for its events, until it has closed. */
  get element(): AppPopup<T> | undefined {
    const element = this.#showing?.target.element;
    return element as AppPopup<T> | undefined;
  }

  /** Changes the popup in place. Typed text, focus and scroll positions stay. */
  update(changes: PopupUpdate<T>): void {
    this.#tell((target) => target.update(changes));
  }

  /** Gives the caller's own answer. Guards are asked; neither `validate` nor `action` runs. */
  dismiss(result?: T): void {
    this.#tell((target) => target.dismiss(result));
  }

  /** @internal */
  [takeControl](target: Controlled, pending: AbortSignal): () => void {
    if (this.#showing?.pending.aborted === false) {
      throw new PopupError(
        'bad-source',
        `The controller is in use by ${describe(this.element ?? 'another call')}. Give each showing a PopupController of its own.`,
      );
    }
    this.#showing = { target, pending };
    // Whoever made a bad call has moved on, so its error is reported, and the showing goes on.
    return () => this.#early.splice(0).forEach((call) => attempt(() => this.#tell(call)));
  }

  #tell(call: (target: Controlled) => void): void {
    if (!this.#showing) this.#early.push(call);
    else if (!this.#showing.pending.aborted) call(this.#showing.target);
  }
}
