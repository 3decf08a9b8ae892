import { askGuards } from '../model/consent.js';
import type { PopupOutcome } from '../model/outcome.js';
import { promptOptionsOf } from '../model/prompt-options.js';
import { wrongUse } from '../mvvm/checks.js';
import { shortLived, type Class, type Resolver } from '../mvvm/container.js';
import { Presenter, type Services } from '../mvvm/presenter.js';
import { checkRoutes, type Routes } from '../mvvm/routes.js';
import { NavigationService, PopupService, registeredNavigation } from '../mvvm/services.js';
import type { Session } from '../mvvm/session.js';
import type { ResultOf, ViewModel } from '../mvvm/view-model.js';
import type { PresetOptions } from '../presets/options.js';
import { isObject } from '../util/is-object.js';
import { FakeNavigationService } from './fake-navigation-service.js';
import { FakeView } from './fake-view.js';
import { Script, type Call, type Expectation, type QuestionKind } from './script.js';

/** The result by which `popAsync` cancels a ready-made popup. No answer of a test's can be mistaken for it. */
const cancelled = Symbol();

/** A ready-made popup's options. As on screen, text is the title, and options may follow the last argument. */
function optionsOf(given: unknown[]): object | undefined {
  const [first, ...surplus] = given;
  const options = typeof first === 'string' ? { title: first } : first;
  const all = [options, ...surplus].filter(isObject);
  return all.length > 1 ? all.reduce((merged, more) => ({ ...merged, ...more })) : all[0];
}

/**
 * A {@link PopupService} for tests, with no DOM. Each popup must be expected; one that is not rejects at once. Popups
 * do not queue here, and fields are not validated.
 */
export class FakePopupService extends Script implements PopupService {
  readonly #presenter: Presenter;
  readonly #options: { resolver?: Resolver; routes?: Routes };
  /** How to pop each popup that is up, oldest first. */
  readonly #shown = new Map<FakeView, (result: unknown) => Promise<boolean>>();
  readonly #stacks = new Map<ViewModel, FakeNavigationService>();

  constructor(options: { resolver?: Resolver; routes?: Routes } = {}) {
    super();
    checkRoutes(options.routes ?? {});
    this.#options = options;
    this.#presenter = new Presenter('popups', options.resolver);
  }

  /** Expects one popup, for a view model's class or of a ready-made kind. */
  expect<VM extends ViewModel>(type: Class<VM>): Expectation<ResultOf<VM>, VM>;
  expect(kind: 'confirm'): Expectation<boolean, undefined>;
  expect(kind: QuestionKind): Expectation<unknown, undefined>;
  expect(what: QuestionKind | Class<ViewModel>): Expectation<never> {
    return this.add(what);
  }

  /**
   * The stack in the popup of a view model that was pushed. It is what that view model injects as its
   * `NavigationService`, unless the resolver has one.
   */
  navigationOf(viewModel: ViewModel): FakeNavigationService {
    const stack = this.#stacks.get(viewModel);
    if (!stack) throw wrongUse('The view model', viewModel, 'Give one that this service has pushed.');
    return stack;
  }

  override async settled(): Promise<void> {
    await super.settled();
    await Promise.all([...this.#stacks.values()].map((stack) => stack.settled()));
  }

  override verify(): void {
    super.verify();
    for (const stack of this.#stacks.values()) stack.verify();
  }

  readonly pushAsync: PopupService['pushAsync'] = (target, ...[data, options]) => {
    const stack = new FakeNavigationService(this.#options);
    stack.services.push([PopupService, this]);
    shortLived.add(stack);
    const navigation = registeredNavigation(this.#options.resolver) ?? stack;
    const services: Services = [
      [PopupService, this],
      [NavigationService, navigation],
    ];
    return this.#presenter.push(target, data, options, services, (viewModel) => {
      const call: Call = { kind: 'push', viewModel, data, options };
      const expectation = this.#record(call);
      this.#stacks.set(viewModel, stack);
      return (session) => this.#show(session, stack, (view) => expectation.meet(call, view));
    }) as Promise<PopupOutcome<never>>;
  };

  async popAsync(result?: unknown): Promise<boolean> {
    const [, pop] = [...this.#shown].findLast(([view]) => !view.isOver) ?? [];
    return pop?.(result) ?? false;
  }

  readonly alertAsync: PopupService['alertAsync'] = async (message, ...options) => {
    await this.#ask('alert', message, optionsOf(options));
  };

  readonly confirmAsync: PopupService['confirmAsync'] = async (message, ...options) =>
    Boolean(await this.#ask('confirm', message, optionsOf(options)));

  readonly promptAsync = ((message: unknown, given?: unknown, ...surplus: unknown[]) =>
    this.#ask('prompt', message, optionsOf([promptOptionsOf(given), ...surplus]))) as PopupService['promptAsync'];

  readonly chooseAsync: PopupService['chooseAsync'] = (message, choices, ...options) =>
    this.#ask('choose', message, optionsOf(options), choices);

  readonly formAsync: PopupService['formAsync'] = (message, fields, ...options) =>
    this.#ask('form', message, optionsOf(options), fields);

  /** Needs no expectation: it runs the task. */
  readonly withLoaderAsync: PopupService['withLoaderAsync'] = async (task, options) => {
    this.calls.push({ kind: 'loader', viewModel: undefined, message: options?.message, options });
    const signal = options?.signal ?? new AbortController().signal;
    signal.throwIfAborted();
    const value = typeof task === 'function' ? task({ signal, progress: () => undefined }) : task;
    return Promise.race([value, new FakeView({ signal }).outcome as Promise<never>]);
  };

  async #show(
    session: Session,
    stack: FakeNavigationService,
    onShown: (view: FakeView) => void,
  ): Promise<PopupOutcome> {
    const { signal, beforeDismiss } = session.options;
    const askPagesFirst = (outcome: PopupOutcome) => {
      const goOn = (isAllowed: boolean) => isAllowed && beforeDismiss(outcome);
      const verdict = askGuards(stack.guardsFor(outcome));
      return typeof verdict === 'boolean' ? goOn(verdict) : verdict.then(goOn);
    };
    const view = new FakeView({ signal, beforeDismiss: askPagesFirst });
    session.attach((result) => void view.ask('dismiss', result));
    session.setOnTop(true);
    this.#shown.set(view, (result) => session.dismissAsync(result));
    onShown(view);
    try {
      return await view.outcome;
    } finally {
      this.#shown.delete(view);
      stack.endAll();
    }
  }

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
      if (reason !== 'dismiss' || result === cancelled) return false;
      if (kind === 'confirm') return Boolean(result);
      return kind === 'alert' || (result !== null && result !== undefined);
    };

    const guard = async (outcome: PopupOutcome) => {
      const seen = outcome.result === cancelled ? { ...outcome, result: undefined } : outcome;
      if ((await beforeDismiss?.(seen)) === false) return false;
      try {
        if (isAnswer(outcome)) await action?.(outcome.result, { signal });
        return true;
      } catch (error) {
        call.error = error;
        return false;
      }
    };
    const view = new FakeView({ signal, beforeDismiss: guard });
    this.#shown.set(view, () => view.ask('dismiss', cancelled));
    expectation.meet(call, view);
    const outcome = await view.outcome.finally(() => this.#shown.delete(view));
    return (isAnswer(outcome) ? outcome.result : null) as never;
  }
}
