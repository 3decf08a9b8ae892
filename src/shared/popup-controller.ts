import type { AppPopup } from '../core/elements/app-popup.js';
import type { MenuOptions } from '../menu/items.js';
import { attempt } from '../platform/report.js';
import type { AskButton } from '../ui/buttons.js';
import type { Choices } from '../ui/choices.js';
import type { PresetOptions } from '../ui/options.js';
import { takeControl, type Controlled, type PopupHandle } from './attach-controller.js';
import type { PopupContent } from './content.js';
import { describe, PopupError } from './errors.js';
import type { PopupMessage } from './options.js';

/**
 * What {@link PopupController.update} takes: the content, and any option that can still change.
 */
export type PopupUpdate<T = unknown> = Omit<PresetOptions<T>, 'signal' | 'whenBusy' | 'modeless' | 'controller'> & {
  /** Only a toast takes a content function here. */
  message?: PopupMessage | PopupContent;
  /** For `askAsync` and toasts. */
  buttons?: readonly AskButton[];
  /** For `chooseAsync`, a prompt that has choices, and the items of `menuAsync`. */
  choices?: Choices<string | number | object>;
  /** For `menuAsync`. */
  keepOpen?: boolean;
  /** For `menuAsync`. */
  onSelect?: MenuOptions<T>['onSelect'];
  /** For `withLoaderAsync`. */
  cancelable?: boolean;
};

interface ControllerState {
  showing?: { target: Controlled; untilDismissed: AbortSignal };
  /** Calls made before the first showing began. A wrapper may take a while to begin it. */
  readonly earlyCalls: ((target: Controlled) => void)[];
}

const getState = Symbol();

function createState(): () => ControllerState {
  const state = { earlyCalls: [] };
  return () => state;
}

function callOrQueue({ showing, earlyCalls }: ControllerState, call: (target: Controlled) => void): void {
  if (!showing) earlyCalls.push(call);
  else if (!showing.untilDismissed.aborted) call(showing.target);
}

/**
 * Updates or dismisses a popup from outside. Like an `AbortSignal`, it is passed as an option, so it works through
 * wrappers and services. It also works while the popup is waiting, and does nothing once the popup has been dismissed.
 *
 * @example
 * const controller = new PopupController<boolean>();
 * const answer = confirmAsync('Signing out in 60 s', { controller });
 * controller.update({ message: 'Signing out in 59 s' });
 */
export class PopupController<T = unknown> implements PopupHandle<T> {
  /**
   * @internal Frameworks keep their state in a `Proxy`, through which `#private` fields cannot be read. They do not wrap
   * what a function returns.
   */
  readonly [getState] = createState();

  /** The `<app-popup>`, for its events, until it has closed. */
  get element(): AppPopup<T> | undefined {
    const element = this[getState]().showing?.target.element;
    return element as AppPopup<T> | undefined;
  }

  /** Changes the popup in place. Typed text, focus and scroll positions stay. */
  update(changes: PopupUpdate<T>): void {
    callOrQueue(this[getState](), (target) => target.update(changes));
  }

  /** Dismisses the popup with `result`. Guards can still refuse, but neither `validate` nor `action` runs. */
  dismiss(result?: T): void {
    callOrQueue(this[getState](), (target) => target.dismiss(result));
  }

  /** @internal */
  [takeControl](target: Controlled, untilDismissed: AbortSignal): () => void {
    const state = this[getState]();
    if (state.showing?.untilDismissed.aborted === false) {
      throw new PopupError(
        'bad-source',
        `The controller is in use by ${describe(this.element ?? 'another call')}. Give each showing a PopupController of its own.`,
      );
    }
    state.showing = { target, untilDismissed };
    // The code that made an early call has already returned, so an error is reported and the showing continues.
    return () => state.earlyCalls.splice(0).forEach((call) => attempt(() => callOrQueue(state, call)));
  }
}
