import { promptOptionsOf } from '../dialogs/prompt-options.js';
import { readCall } from '../dialogs/read-call.js';
import { menuOptionNames } from '../menu/check-menu-options.js';
import { wrongUse } from '../mvvm/checks.js';
import { shortLived, type Class, type Resolver } from '../mvvm/container.js';
import { Presenter, type Services } from '../mvvm/presenter.js';
import { checkRoutes, type Routes } from '../mvvm/routes.js';
import { asPopupServices, NavigationService, registeredNavigation, type RichPopupService } from '../mvvm/services.js';
import type { Session } from '../mvvm/session.js';
import type { ResultOf, ViewModel } from '../mvvm/view-model.js';
import { checkOptions, checkUpdate, showingOptionNames } from '../shared/check-options.js';
import { askGuards } from '../shared/guards.js';
import type { PopupMessage, PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { ToastMessage, ToastOptions } from '../toast/options.js';
import type { ToastRequest } from '../toast/read-settings.js';
import { requestToast } from '../toast/request-toast.js';
import { ToastKeys } from '../toast/toast-keys.js';
import { checkSettings } from './check-settings.js';
import { runFakeLoader } from './fake-loader.js';
import { FakeNavigationService } from './fake-navigation-service.js';
import { FakeQuestion } from './fake-question.js';
import { FakeToast } from './fake-toast.js';
import { FakeView } from './fake-view.js';
import { Script, type Call, type Expectation, type QuestionKind } from './script.js';

/** The ready-made popups that have a message and then options. */
type Question = 'alert' | 'confirm' | 'prompt' | 'choose' | 'form' | 'ask';

/**
 * A {@link RichPopupService} for tests, with no DOM. Each popup must be expected; one that is not rejects at once.
 * Popups do not queue here, and answers are not validated.
 */
export class FakePopupService extends Script implements RichPopupService {
  readonly #presenter: Presenter;
  readonly #options: { resolver?: Resolver; routes?: Routes };
  /** For each open popup, oldest first, the function that `popAsync` calls to dismiss it. */
  readonly #shown = new Map<FakeView, (result: unknown) => Promise<boolean>>();
  readonly #stacks = new Map<ViewModel, FakeNavigationService>();
  readonly #toastKeys = new ToastKeys<FakeToast>();
  /** These stay until the test answers them. */
  readonly #expectedToasts = new WeakSet<FakeToast>();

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
   * Returns the fake page stack in a pushed view model's popup. The view model injects it as its `NavigationService`,
   * unless the resolver provides one.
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

  readonly pushAsync: RichPopupService['pushAsync'] = (target, ...[data, options]) => {
    const stack = new FakeNavigationService(this.#options);
    stack.services.push(...asPopupServices(this));
    shortLived.add(stack);
    const navigation = registeredNavigation(this.#options.resolver) ?? stack;
    const services: Services = [...asPopupServices(this), [NavigationService, navigation]];
    return this.#presenter.push(target, data, options, services, (viewModel) => {
      const call: Call = { kind: 'push', viewModel, data, options };
      const expectation = this.#record(call);
      this.#stacks.set(viewModel, stack);
      return (session) => this.#show(session, call, stack, expectation);
    });
  };

  async popAsync(result?: unknown): Promise<boolean> {
    const [, pop] = [...this.#shown].findLast(([view]) => !view.outcome) ?? [];
    return pop?.(result) ?? false;
  }

  readonly alertAsync: RichPopupService['alertAsync'] = async (message, ...rest) => {
    await this.#ask('alert', message, rest);
  };

  readonly confirmAsync: RichPopupService['confirmAsync'] = async (message, ...rest) =>
    Boolean(await this.#ask('confirm', message, rest));

  readonly promptAsync: RichPopupService['promptAsync'] = (
    message: PopupMessage,
    given?: unknown,
    ...surplus: unknown[]
  ) => this.#ask('prompt', message, [promptOptionsOf(given), ...surplus]);

  readonly chooseAsync: RichPopupService['chooseAsync'] = (
    message: PopupMessage,
    choices: unknown,
    ...rest: unknown[]
  ) => this.#ask('choose', message, rest, choices);

  readonly formAsync: RichPopupService['formAsync'] = (message, fields, ...rest) =>
    this.#ask('form', message, rest, fields);

  readonly askAsync: RichPopupService['askAsync'] = (message, buttons, ...rest) =>
    this.#ask('ask', message, rest, buttons);

  readonly menuAsync: RichPopupService['menuAsync'] = async (items, options) => {
    checkOptions('menuAsync', options, menuOptionNames());
    return this.#showQuestion({ kind: 'menu', viewModel: undefined, data: items, options }, [
      ...menuOptionNames(),
      'choices',
    ]);
  };

  /** A toast does not have to be expected. An unexpected toast times out at once, unless its `timeout` is 0. */
  readonly toastAsync: RichPopupService['toastAsync'] = (message: ToastMessage, options?: ToastOptions) => {
    const call: Call = { kind: 'toast', viewModel: undefined, message, options };
    let toast: FakeToast | undefined;
    const outcome = requestToast(message, options, (request) => {
      toast = this.#raise(request, call);
      return toast;
    });
    // By now a controller's early calls have been replayed.
    if (toast?.hasTimeout && !this.#expectedToasts.has(toast)) toast.end('timeout');
    return outcome as Promise<PopupOutcome<never>>;
  };

  /** Runs the task. A loader does not have to be expected. */
  readonly withLoaderAsync: RichPopupService['withLoaderAsync'] = (task, given) =>
    runFakeLoader(task, given, (call) => this.calls.push(call));

  async #show(
    session: Session,
    call: Call,
    stack: FakeNavigationService,
    expectation: Expectation,
  ): Promise<PopupOutcome> {
    checkOptions('A popup', call.options, showingOptionNames());
    checkSettings(call.options, showingOptionNames());
    const { signal, beforeDismiss } = session.options;
    const askPagesFirst = (outcome: PopupOutcome) => {
      const askPopup = (isAllowed: boolean) => isAllowed && beforeDismiss(outcome);
      const verdict = askGuards(stack.guardsFor(outcome));
      return typeof verdict === 'boolean' ? askPopup(verdict) : verdict.then(askPopup);
    };
    const view = new FakeView({ signal, beforeDismiss: askPagesFirst });
    session.attach((result) => void view.requestDismiss('dismiss', result));
    session.setOnTop(true);
    this.#shown.set(view, (result) => session.dismissAsync(result));
    const { controller }: PopupOptions = call.options ?? {};
    view.attachController(controller, {
      dismiss: (result) => session.dismiss(result),
      update(changes) {
        const allowed = checkUpdate(changes, showingOptionNames());
        checkSettings(allowed, showingOptionNames());
        call.options = { ...call.options, ...allowed };
      },
    });
    expectation.fulfil(call, view);
    try {
      return await view.promise;
    } finally {
      this.#shown.delete(view);
      stack.endAll();
    }
  }

  #raise(request: ToastRequest, call: Call): FakeToast {
    const same = this.#toastKeys.findReplaceable(request.key);
    const toast = same ?? new FakeToast(request, call);
    if (same) same.replace(request, call);
    else this.#toastKeys.assign(request.key, toast);
    this.calls.push(call);
    const expectation = this.take(call);
    if (expectation) this.#expectedToasts.add(toast);
    expectation?.fulfil(call, toast);
    return toast;
  }

  #record(call: Call): Expectation {
    this.calls.push(call);
    return this.take(call) ?? this.throwUnexpected(call);
  }

  async #ask(kind: Question, message: PopupMessage, rest: unknown[], data?: unknown): Promise<never> {
    const [given, ...surplus] = rest as [object | undefined, ...unknown[]];
    const read = readCall({ name: `${kind}Async`, message, options: given, surplus });
    const isAsGiven = read.message === message && typeof given !== 'string' && surplus.length === 0;
    const call: Call = {
      kind,
      viewModel: undefined,
      message: read.message,
      data,
      options: isAsGiven ? given : read.options,
    };
    return this.#showQuestion(call, read.names);
  }

  async #showQuestion(call: Call, names: readonly string[]): Promise<never> {
    const question = new FakeQuestion(call, names);
    const expectation = this.#record(call);
    const view = question.open();
    this.#shown.set(view, () => question.cancel());
    expectation.fulfil(call, view);
    return question.answerIn(await view.promise.finally(() => this.#shown.delete(view))) as never;
  }
}
