import { checkIsSignal, checkUpdate, pickOptions } from '../shared/check-options.js';
import type { DismissAction } from '../shared/guards.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { checkFrame } from '../ui/check-frame.js';
import type { PresetOptions } from '../ui/options.js';
import { checkSettings } from './check-settings.js';
import { readFakeContent, type FakeContent } from './fake-content.js';
import { FakeView } from './fake-view.js';
import { recordedAction, type Call } from './script.js';

/** Wraps a result that came from code and not from the user, so no `action` runs. A value of `undefined` cancels. */
class CallersAnswer {
  constructor(readonly value: unknown) {}
}

function valueOf({ result }: PopupOutcome): unknown {
  return result instanceof CallersAnswer ? result.value : result;
}

/** @internal A ready-made popup or a menu with no DOM. It keeps its call up to date with a controller's changes. */
export class FakeQuestion {
  readonly #call: Call;
  readonly #names: readonly string[];
  readonly #content: FakeContent;
  #view: FakeView | undefined;

  /** Throws for a call that a real popup would refuse. `names` lists the options that the call takes. */
  constructor(call: Call, names: readonly string[]) {
    this.#call = call;
    this.#names = names;
    this.#content = readFakeContent(call, (error) => this.#view?.abort(error));
    checkFrame({ ...pickOptions(this.#options, names), message: call.message });
    checkIsSignal(this.#options.signal);
    checkSettings(this.#options, names);
  }

  open(): FakeView {
    const { signal, controller } = this.#options;
    const view = new FakeView({
      signal,
      beforeDismiss: (outcome) => this.#options.beforeDismiss?.({ ...outcome, result: valueOf(outcome) }),
      findAction: (outcome) => this.#findAction(outcome),
    });
    this.#view = view;
    view.attachController(controller, {
      dismiss: (value) => void view.requestDismiss('dismiss', new CallersAnswer(value)),
      update: (changes) => this.#update(changes),
    });
    return view;
  }

  /** The answer that an outcome stands for, or `null` for none. */
  answerIn(outcome: PopupOutcome): unknown {
    if (outcome.result instanceof CallersAnswer) return outcome.result.value ?? null;
    return this.#isUsersAnswer(outcome) ? outcome.result : null;
  }

  /** Dismisses the popup with no answer, unless its guard prevents that. Resolves with whether it closed. */
  async cancel(): Promise<boolean> {
    return (await this.#view?.requestDismiss('dismiss', new CallersAnswer(undefined))) ?? false;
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
    const action = this.#content.buttons?.find(({ value }) => value === result)?.action ?? this.#options.action;
    return this.#isUsersAnswer(outcome) ? recordedAction(this.#call, action, result) : undefined;
  }

  #update(changes: { message?: unknown; choices?: unknown; buttons?: unknown; icon?: unknown }): void {
    const call = this.#call;
    const allowed = checkUpdate(changes, this.#names);
    checkFrame(allowed);
    this.#content.update?.(allowed);
    checkSettings(allowed, this.#names);
    const { message = call.message, choices = call.data, buttons = choices, ...options } = allowed;
    Object.assign(call, { message, data: buttons, options: { ...call.options, ...options } });
  }
}
