import type { Class, Resolver } from '../mvvm/container.js';
import { Presenter, type Services } from '../mvvm/presenter.js';
import { checkRoutes, routeTo, type RouteArguments, type Routes, type RouteTarget } from '../mvvm/routes.js';
import { NavigationService, type AttachOptions } from '../mvvm/services.js';
import type { Session } from '../mvvm/session.js';
import type { ResultOf, ViewModel } from '../mvvm/view-model.js';
import { pageOptionNames } from '../pages/option-names.js';
import { nextTask } from '../platform/next-task.js';
import { checkOptions } from '../shared/check-options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { FakeView } from './fake-view.js';
import { Script, type Call, type Expectation } from './script.js';

interface Page {
  session: Session;
  view: FakeView;
}

/** A {@link NavigationService} for tests, with no DOM. It stands on a root page of its own, which is not in `stack`. */
export class FakeNavigationService<R extends Routes = Routes> extends Script implements NavigationService<R> {
  /** @internal What its pages can inject. */
  readonly services: Services = [[NavigationService, this]];
  readonly #presenter: Presenter;
  readonly #routes: Routes;
  readonly #pages: Page[] = [];
  /** The session of the root's view model, while the root is in the stack. */
  #root: Session | undefined;
  #hasRoot = true;

  constructor({ resolver, routes }: { resolver?: Resolver | undefined; routes?: R | undefined } = {}) {
    super();
    this.#presenter = new Presenter('pages', resolver);
    this.#routes = routes ?? {};
    checkRoutes(this.#routes);
  }

  /** The view models of the pages that were pushed and not yet popped, lowest first. */
  get stack(): ViewModel[] {
    return this.#pages.map(({ session }) => session.viewModel);
  }

  /** Expects one page, so as to answer it or wait for it. Pages that are not expected are pushed all the same. */
  expect<VM extends ViewModel>(type: Class<VM>): Expectation<ResultOf<VM>, VM> {
    return this.add(type);
  }

  /** Gives the root page its view model, as `attachViewModel` does, and returns that. */
  attachViewModel<VM extends ViewModel>(type: VM | Class<VM>, options: AttachOptions<NoInfer<VM>> = {}): VM {
    const viewModel = this.#presenter.attach(type, options, this.services, (session) => this.#showRoot(session));
    this.attached.push(viewModel);
    return viewModel as VM;
  }

  readonly pushAsync: NavigationService['pushAsync'] = (target, ...[data, options]) =>
    this.#push(target, data, options) as Promise<PopupOutcome<never>>;

  goToAsync<Name extends string>(
    route: Name,
    ...data: RouteArguments<RouteTarget<R, Name>>
  ): Promise<PopupOutcome<ResultOf<RouteTarget<R, Name>>>>;
  async goToAsync(route: string, data?: unknown): Promise<PopupOutcome> {
    return this.#push(routeTo(this.#routes, route), data);
  }

  async popAsync(result?: unknown): Promise<boolean> {
    return this.#aboveRoot().length > 0 && this.#presenter.pop(result);
  }

  popToRootAsync(): Promise<void> {
    for (const { view } of this.#aboveRoot().toReversed()) view.end('close');
    return nextTask();
  }

  /** @internal The guards of its pages, from the top down, which have a say in the dismissal of the popup around. */
  guardsFor(outcome: PopupOutcome): (() => unknown)[] {
    return this.#pages.toReversed().map(
      ({ session }) =>
        () =>
          session.options.beforeDismiss(outcome),
    );
  }

  /** @internal The popup around it has ended. */
  endAll(): void {
    for (const { view } of this.#pages.toReversed()) view.end('removed');
  }

  /** Once the root has been taken out, the lowest page stands in for it. */
  #aboveRoot(): Page[] {
    return this.#pages.slice(this.#hasRoot ? 0 : 1);
  }

  #push(target: unknown, data: unknown, options?: object): Promise<PopupOutcome> {
    return this.#presenter.push(target, data, options, this.services, (viewModel) => {
      const call: Call = { kind: 'push', viewModel, data, options };
      this.calls.push(call);
      return (session) => this.#show(session, call);
    });
  }

  #showRoot(session: Session): Promise<PopupOutcome> {
    const takeOut = async (result: unknown) => {
      if (this.#pages.length === 0 || !this.#hasRoot) return;
      if (await new FakeView(session.options).requestDismiss('dismiss', result))
        this.#hasRoot = this.#pages.length === 0;
    };
    this.#root = session;
    session.attach((result) => void takeOut(result));
    session.setOnTop(this.#pages.length === 0);
    return new FakeView(session.options).promise;
  }

  async #show(session: Session, call: Call): Promise<PopupOutcome> {
    checkOptions('pushAsync', call.options, pageOptionNames);
    const pages = this.#pages;
    const view = new FakeView(session.options);
    const page = { session, view };
    session.attach((result) => void view.requestDismiss('dismiss', result));
    (pages.at(-1)?.session ?? this.#root)?.setOnTop(false);
    pages.push(page);
    session.setOnTop(true);
    this.take(call)?.meet(call, view);
    let leavesAlone = false;
    try {
      const outcome = await view.promise;
      leavesAlone = outcome.reason === 'dismiss';
      return outcome;
    } finally {
      this.#remove(page, leavesAlone);
    }
  }

  #remove(page: Page, isAlone: boolean): void {
    const pages = this.#pages;
    if (!pages.includes(page)) return;
    for (const { view } of pages.splice(pages.indexOf(page), isAlone ? 1 : Infinity)) view.end('removed');
    const top = pages.at(-1);
    if (!top) this.#hasRoot = true;
    if (!top?.view.outcome) (top?.session ?? this.#root)?.setOnTop(true);
  }
}
