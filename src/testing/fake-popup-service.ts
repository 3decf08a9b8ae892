import type { PopupOutcome } from '../model/outcome.js';
import { promptOptionsOf } from '../model/prompt-options.js';
import type { Class, Resolver } from '../mvvm/container.js';
import { Presenter } from '../mvvm/presenter.js';
import { PopupService } from '../mvvm/services.js';
import type { ResultOf, ViewModel } from '../mvvm/view-model.js';
import type { PresetOptions } from '../presets/options.js';
import { FakeView } from './fake-view.js';
import { Script, type Call, type Expectation, type QuestionKind } from './script.js';

/**
 * A {@link PopupService} for tests, with no DOM. Each popup must be expected; one that is not rejects at once. Popups
 * do not queue here, and fields are not validated.
 */
export class FakePopupService extends Script implements PopupService {
  readonly #presenter: Presenter;

  constructor({ resolver }: { resolver?: Resolver } = {}) {
    super();
    this.#presenter = new Presenter(resolver);
  }

  /** Expects one popup, for a view model's class or of a ready-made kind. */
  expect<VM extends ViewModel>(type: Class<VM>): Expectation<ResultOf<VM>, VM>;
  expect(kind: 'confirm'): Expectation<boolean, undefined>;
  expect(kind: QuestionKind): Expectation<unknown, undefined>;
  expect(what: QuestionKind | Class<ViewModel>): Expectation<never> {
    return this.add(what);
  }

  readonly pushAsync: PopupService['pushAsync'] = (target, ...[data, options]) =>
    this.#presenter.push(target, data, options, [[PopupService, this]], (viewModel) => {
      const call: Call = { kind: 'push', viewModel, data, options };
      const expectation = this.#record(call);
      return (session) => {
        const view = new FakeView(session.options);
        session.attach((result) => void view.ask('dismiss', result));
        session.setOnTop(true);
        expectation.meet(call, view);
        return view.outcome;
      };
    }) as Promise<PopupOutcome<never>>;

  popAsync(result?: unknown): Promise<boolean> {
    return this.#presenter.pop(result);
  }

  readonly alertAsync: PopupService['alertAsync'] = async (message, options) => {
    await this.#ask('alert', message, options);
  };

  readonly confirmAsync: PopupService['confirmAsync'] = async (message, options) =>
    Boolean(await this.#ask('confirm', message, options));

  readonly promptAsync = ((message: unknown, given?: unknown) =>
    this.#ask('prompt', message, promptOptionsOf(given))) as PopupService['promptAsync'];

  readonly chooseAsync: PopupService['chooseAsync'] = (message, choices, options) =>
    this.#ask('choose', message, options, choices);

  readonly formAsync: PopupService['formAsync'] = (message, fields, options) =>
    this.#ask('form', message, options, fields);

  /** Needs no expectation: it runs the task. */
  readonly withLoaderAsync: PopupService['withLoaderAsync'] = async (task, options) => {
    this.calls.push({ kind: 'loader', viewModel: undefined, message: options?.message, options });
    const signal = options?.signal ?? new AbortController().signal;
    signal.throwIfAborted();
    const value = typeof task === 'function' ? task({ signal, progress: () => undefined }) : task;
    return Promise.race([value, new FakeView({ signal }).outcome as Promise<never>]);
  };

  #record(call: Call): Expectation {
    this.calls.push(call);
    return this.take(call) ?? this.refuse(call);
  }

  async #ask(kind: QuestionKind, message: unknown, given: object | undefined, data?: unknown): Promise<never> {
    const call: Call = { kind, viewModel: undefined, message, data, options: given };
    const expectation = this.#record(call);
    const { signal = new AbortController().signal, beforeDismiss, action } = (given ?? {}) as PresetOptions<unknown>;
    // As on screen, `false` to a confirmation and `null` to the others is the negative button.
    const isAnswer = ({ reason, result }: PopupOutcome) => {
      if (reason !== 'dismiss') return false;
      if (kind === 'confirm') return Boolean(result);
      return kind === 'alert' || (result !== null && result !== undefined);
    };

    const guard = async (outcome: PopupOutcome) => {
      if ((await beforeDismiss?.(outcome)) === false) return false;
      try {
        if (isAnswer(outcome)) await action?.(outcome.result, { signal });
        return true;
      } catch (error) {
        call.error = error;
        return false;
      }
    };
    const view = new FakeView({ signal, beforeDismiss: guard });
    expectation.meet(call, view);
    const outcome = await view.outcome;
    return (isAnswer(outcome) ? outcome.result : null) as never;
  }
}
