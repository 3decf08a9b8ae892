import { fieldOptionNames } from '../fields/option-names.js';
import { isObject } from '../platform/is-object.js';
import { checkOptions, checkUpdate } from '../shared/check-options.js';
import type { DismissAction } from '../shared/guards.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { adviceFor } from '../ui/advice.js';
import type { PresetOptions } from '../ui/options.js';
import type { ParsedButton } from '../ui/read-buttons.js';
import { FakeView } from './fake-view.js';
import { recordedAction, type Call } from './script.js';

/** Wraps a result that came from code and not from the user, so no `action` runs. A value of `undefined` cancels. */
class CallersAnswer {
  constructor(readonly value: unknown) {}
}

function valueOf({ result }: PopupOutcome): unknown {
  return result instanceof CallersAnswer ? result.value : result;
}

/** @internal Warns about any field option that no field type supports. */
export function checkFields(fields: unknown): void {
  for (const [name, field] of isObject(fields) ? Object.entries(fields) : []) {
    checkOptions(`The field "${name}"`, field, fieldOptionNames, (option) => adviceFor(option, fieldOptionNames));
  }
}

/** @internal A ready-made popup or a menu with no DOM. It keeps its call up to date with a controller's changes. */
export class FakeQuestion {
  readonly view: FakeView;
  readonly #call: Call;
  readonly #names: readonly string[];
  readonly #buttons: ParsedButton[];

  /** `names` lists the options that `controller.update()` accepts. */
  constructor(call: Call, names: readonly string[], buttons: ParsedButton[] = []) {
    this.#call = call;
    this.#names = names;
    this.#buttons = buttons;
    const { signal, controller } = this.#options;
    this.view = new FakeView({
      signal,
      beforeDismiss: (outcome) => this.#options.beforeDismiss?.({ ...outcome, result: valueOf(outcome) }),
      findAction: (outcome) => this.#findAction(outcome),
    });
    this.view.attachController(controller, {
      dismiss: (value) => void this.view.requestDismiss('dismiss', new CallersAnswer(value)),
      update: (changes) => this.#update(changes),
    });
  }

  /** Resolves with the answer, or with `null` for none. */
  async answer(): Promise<unknown> {
    const outcome = await this.view.promise;
    if (outcome.result instanceof CallersAnswer) return outcome.result.value ?? null;
    return this.#isUsersAnswer(outcome) ? outcome.result : null;
  }

  /** Dismisses the popup with no answer, unless its guard prevents that. Resolves with whether it closed. */
  cancel(): Promise<boolean> {
    return this.view.requestDismiss('dismiss', new CallersAnswer(undefined));
  }

  get #options(): PresetOptions<unknown> {
    return this.#call.options ?? {};
  }

  /** As in a real popup, `false` for a confirmation and `null` for the other kinds mean the cancel button. */
  #isUsersAnswer({ reason, result }: PopupOutcome): boolean {
    if (reason !== 'dismiss' || result instanceof CallersAnswer) return false;
    if (this.#call.kind === 'confirm') return Boolean(result);
    return this.#call.kind === 'alert' || (result !== null && result !== undefined);
  }

  #findAction(outcome: PopupOutcome): DismissAction | undefined {
    const { result } = outcome;
    const action = this.#buttons.find(({ value }) => value === result)?.action ?? this.#options.action;
    return this.#isUsersAnswer(outcome) ? recordedAction(this.#call, action, result) : undefined;
  }

  #update(changes: { message?: unknown; choices?: unknown; buttons?: unknown }): void {
    const call = this.#call;
    const allowed = checkUpdate(changes, this.#names);
    const { message = call.message, choices = call.data, buttons = choices, ...options } = allowed;
    Object.assign(call, { message, data: buttons, options: { ...call.options, ...options } });
  }
}
