import type { DismissAction } from '../shared/guards.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { readToastSettings, type ToastRequest, type ToastSettings } from '../toast/read-settings.js';
import { FakeView } from './fake-view.js';
import { recordedAction, type Call } from './script.js';

/** @internal A toast with no DOM. It runs the action of the button that is pressed, and stays if that fails. */
export class FakeToast extends FakeView {
  /** The latest call that it shows. */
  #call: Call;
  #settings: ToastSettings;

  constructor(request: ToastRequest, call: Call) {
    super({ findAction: (outcome) => this.#findAction(outcome) });
    this.#settings = readToastSettings(request);
    this.#call = call;
  }

  get hasTimeout(): boolean {
    return this.#settings.timeout > 0;
  }

  /** Shows a later call that has the same key. */
  replace(request: ToastRequest, call: Call): void {
    this.#settings = readToastSettings(request, this.#settings);
    this.#call = call;
  }

  update(changes: ToastRequest): void {
    const call = this.#call;
    this.#settings = readToastSettings({ ...this.#settings.request, ...changes }, this.#settings);
    const { message = call.message, ...options } = changes;
    Object.assign(call, { message, options: { ...call.options, ...options } });
  }

  #findAction({ reason, result }: PopupOutcome): DismissAction | undefined {
    const pressed = reason === 'dismiss' ? this.#settings.buttons.find(({ value }) => value === result) : undefined;
    return recordedAction(this.#call, pressed?.action, result);
  }
}
