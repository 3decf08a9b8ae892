import type { Class } from '../mvvm/container.js';
import { hooksOf } from '../mvvm/session.js';
import type { ViewModel } from '../mvvm/view-model.js';
import { Deferred } from '../platform/deferred.js';
import { nextTask } from '../platform/next-task.js';
import type { DismissAction } from '../shared/guards.js';
import type { LightDismissReason } from '../shared/outcome.js';
import type { ReadButton } from '../ui/read-buttons.js';
import type { FakeView } from './fake-view.js';

/** What a test can expect and answer, beside a view model. */
export type QuestionKind = 'alert' | 'confirm' | 'prompt' | 'choose' | 'form' | 'ask' | 'menu' | 'toast';

/** One recorded call of a fake service. */
export interface Call<VM = ViewModel | undefined> {
  kind: QuestionKind | 'push' | 'loader';
  /** What was pushed. */
  viewModel: VM;
  /** A push's data, or the choices, fields, buttons or items. */
  data?: unknown;
  /** A ready-made popup's message. */
  message?: unknown;
  options?: object | undefined;
  /** What a ready-made popup's `action` last threw. As on screen, the popup then stays. */
  error?: unknown;
}

/** A popup or page that a test expects. It can be answered before it shows, or at any time after. */
export class Expectation<T = unknown, VM = ViewModel | undefined> {
  /** Resolves with the call once it is on screen, and its view model's `onViewAppearing` has run. */
  readonly shown: Promise<Call<VM>>;
  readonly #met = new Deferred<{ call: Call; view: FakeView }>();

  /** @internal */
  constructor(readonly what: QuestionKind | Class<ViewModel>) {
    this.shown = this.#met.promise.then(async ({ call }) => {
      if (call.viewModel) await hooksOf(call.viewModel);
      return call as Call<VM>;
    });
  }

  /** Answers as the user would. Resolves with whether it left, which a guard or a failing `action` can prevent. */
  async answer(result?: T): Promise<boolean> {
    const { view } = await this.#met.promise;
    return view.requestDismiss('dismiss', result);
  }

  /** Backs out as the user would, by Escape or for a page by Back. Resolves with whether it left. */
  async backOut(reason: LightDismissReason = 'escape'): Promise<boolean> {
    const { view } = await this.#met.promise;
    return view.requestDismiss(reason);
  }

  /** @internal */
  meet(call: Call, view: FakeView): void {
    this.#met.resolve({ call, view });
  }
}

const nameOf = (what: string | { name: string }) => (typeof what === 'string' ? `'${what}'` : what.name);

/** What the fakes share: the calls that were made, and those that are expected. */
export abstract class Script {
  /** Every call so far, oldest first. */
  readonly calls: Call[] = [];
  /** @internal View models that were attached, and so are in no call. */
  protected readonly attached: ViewModel[] = [];
  readonly #expected: Expectation[] = [];
  readonly #surprises: Error[] = [];

  /** Resolves when the hooks of every view model that was pushed have run, `onViewRemoved` included if it has left. */
  async settled(): Promise<void> {
    await nextTask();
    for (const { viewModel } of this.calls) if (viewModel) await hooksOf(viewModel);
    for (const viewModel of this.attached) await hooksOf(viewModel);
  }

  /** Throws if something expected never came, or something unexpected did, even if the code under test caught that. */
  verify(): void {
    const [surprise] = this.#surprises;
    const [missing] = this.#expected;
    if (surprise) throw surprise;
    if (missing) throw new Error(`${nameOf(missing.what)} was expected, but never shown.`);
  }

  /** @internal */
  protected add(what: QuestionKind | Class<ViewModel>): Expectation<never, never> {
    const expectation = new Expectation<never, never>(what);
    this.#expected.push(expectation);
    return expectation;
  }

  /** @internal Takes the first expectation that a call meets. */
  protected take({ kind, viewModel }: Call): Expectation | undefined {
    const index = this.#expected.findIndex(({ what }) =>
      typeof what === 'string' ? what === kind : viewModel instanceof what,
    );
    return index < 0 ? undefined : this.#expected.splice(index, 1)[0];
  }

  /** @internal */
  protected refuse({ kind, viewModel, message }: Call): never {
    const name = nameOf(viewModel?.constructor ?? kind);
    const error = new Error(
      `Unexpected popup ${name}${typeof message === 'string' ? `: "${message}"` : ''}. Call expect(${name}) first.`,
    );
    this.#surprises.push(error);
    throw error;
  }
}

/** @internal The caller's `action`, if there is one. Where the real popup would show its error, this records it in the call. */
export function recordedAction(call: Call, action: ReadButton['action'], value: unknown): DismissAction | undefined {
  const onError = (error: unknown) => {
    call.error = error;
  };
  return action && { run: (signal) => action(value, { signal }), onError };
}
