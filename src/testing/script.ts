import type { Class } from '../mvvm/container.js';
import { hooksOf } from '../mvvm/session.js';
import type { ViewModel } from '../mvvm/view-model.js';
import { Deferred } from '../platform/deferred.js';
import { nextTask } from '../platform/next-task.js';
import type { DismissAction } from '../shared/guards.js';
import type { LightDismissReason } from '../shared/outcome.js';
import type { ParsedButton } from '../ui/read-buttons.js';
import type { FakeView } from './fake-view.js';

/** The kinds of ready-made popup that a test can expect and answer. */
export type QuestionKind = 'alert' | 'confirm' | 'prompt' | 'choose' | 'form' | 'ask' | 'menu' | 'toast';

/** One recorded call of a fake service. */
export interface Call<VM = ViewModel | undefined> {
  kind: QuestionKind | 'push' | 'loader';
  /** The view model that was pushed. */
  viewModel: VM;
  /** A push's data, or the choices, fields, buttons or items. */
  data?: unknown;
  /** A ready-made popup's message. */
  message?: unknown;
  options?: object | undefined;
  /** What a ready-made popup's `action` last threw. Like a real popup, the fake then stays open. */
  error?: unknown;
}

/** A popup or page that a test expects. It can be answered before it shows, or at any time after. */
export class Expectation<T = unknown, VM = ViewModel | undefined> {
  /** Resolves with the call once it is on screen, and its view model's `onViewAppearing` has run. */
  readonly shown: Promise<Call<VM>>;
  readonly #matched = new Deferred<{ call: Call; view: FakeView }>();

  /** @internal */
  constructor(readonly what: QuestionKind | Class<ViewModel>) {
    this.shown = this.#matched.promise.then(async ({ call }) => {
      if (call.viewModel) await hooksOf(call.viewModel);
      return call as Call<VM>;
    });
  }

  /**
   * Answers as the user would. Resolves with whether the view closed, which a guard or a failing `action` can prevent.
   */
  async answer(result?: T): Promise<boolean> {
    const { view } = await this.#matched.promise;
    return view.requestDismiss('dismiss', result);
  }

  /** Cancels as the user would, with Escape or, for a page, with Back. Resolves with whether the view closed. */
  async backOut(reason: LightDismissReason = 'escape'): Promise<boolean> {
    const { view } = await this.#matched.promise;
    return view.requestDismiss(reason);
  }

  /** @internal Connects the expectation to the call that matched it. */
  fulfil(call: Call, view: FakeView): void {
    this.#matched.resolve({ call, view });
  }
}

const nameOf = (what: string | { name: string }) => (typeof what === 'string' ? `'${what}'` : what.name);

/** What the fakes share: the calls that were made, and those that are expected. */
export abstract class Script {
  /** Every call so far, oldest first. */
  readonly calls: Call[] = [];
  /** @internal View models that were attached rather than pushed, and so do not appear in `calls`. */
  protected readonly attached: ViewModel[] = [];
  readonly #expected: Expectation[] = [];
  readonly #unexpectedCallErrors: Error[] = [];

  /** Resolves when the hooks of every pushed view model have run, including `onViewRemoved` if its view has closed. */
  async settled(): Promise<void> {
    await nextTask();
    for (const { viewModel } of this.calls) if (viewModel) await hooksOf(viewModel);
    for (const viewModel of this.attached) await hooksOf(viewModel);
  }

  /**
   * Throws if an expected popup or page was never shown, or an unexpected popup was requested, even if the code under
   * test caught that error.
   */
  verify(): void {
    const [unexpected] = this.#unexpectedCallErrors;
    const [missing] = this.#expected;
    if (unexpected) throw unexpected;
    if (missing) throw new Error(`${nameOf(missing.what)} was expected, but never shown.`);
  }

  /** @internal */
  protected add(what: QuestionKind | Class<ViewModel>): Expectation<never, never> {
    const expectation = new Expectation<never, never>(what);
    this.#expected.push(expectation);
    return expectation;
  }

  /** @internal Removes and returns the first expectation that matches a call. */
  protected take({ kind, viewModel }: Call): Expectation | undefined {
    const index = this.#expected.findIndex(({ what }) =>
      typeof what === 'string' ? what === kind : viewModel instanceof what,
    );
    return index < 0 ? undefined : this.#expected.splice(index, 1)[0];
  }

  /** @internal */
  protected throwUnexpected({ kind, viewModel, message }: Call): never {
    const name = nameOf(viewModel?.constructor ?? kind);
    const error = new Error(
      `Unexpected popup ${name}${typeof message === 'string' ? `: "${message}"` : ''}. Call expect(${name}) first.`,
    );
    this.#unexpectedCallErrors.push(error);
    throw error;
  }
}

/**
 * @internal The caller's `action`, if there is one. Where the real popup would show its error, this records it in the
 * call.
 */
export function recordedAction(call: Call, action: ParsedButton['action'], value: unknown): DismissAction | undefined {
  const onError = (error: unknown) => {
    call.error = error;
  };
  return action && { run: (signal) => action(value, { signal }), onError };
}
