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

/** A {@link NavigationService} for tests, with no DOM. It starts with a root page, which is not listed in `stack`. */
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

  /** Expects one page, so that the test can answer it or wait for it. An unexpected page is still pushed. */
  expect<VM extends ViewModel>(type: Class<VM>): Expectation<ResultOf<VM>, VM> {
    return this.add(type);
  }

  /** Attaches a view model to the root page, as `attachViewModel` does, and returns the view model. */
  attachViewModel<VM extends ViewModel>(type: VM | Class<VM>, options: AttachOptions<NoInfer<VM>> = {}): VM {
    const viewModel = this.#presenter.attach(type, options, this.services, (session) => this.#showRoot(session));
    this.attached.push(viewModel);
    return viewModel;
  }

  readonly pushAsync: NavigationService['pushAsync'] = (target, ...[data, options]) =>
    this.#push(target, data, options);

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

  /** @internal Returns the pages' guards, top page first. Each can prevent the dismissal of the enclosing popup. */
  guardsFor(outcome: PopupOutcome): (() => unknown)[] {
    return this.#pages.toReversed().map(
      ({ session }) =>
        () =>
          session.options.beforeDismiss(outcome),
    );
  }

  /** @internal Removes every page, because the enclosing popup has been dismissed. */
  endAll(): void {
    for (const { view } of this.#pages.toReversed()) view.end('removed');
  }

  /** Returns the pages above the root. If the root has been removed, the lowest page counts as the root. */
  #aboveRoot(): Page[] {
    return this.#pages.slice(this.#hasRoot ? 0 : 1);
  }

  #push<VM extends ViewModel>(
    target: VM | Class<VM>,
    data: unknown,
    options?: object,
  ): Promise<PopupOutcome<ResultOf<VM>>> {
    return this.#presenter.push(target, data, options, this.services, (viewModel) => {
      const call: Call = { kind: 'push', viewModel, data, options };
      this.calls.push(call);
      return (session) => this.#show(session, call);
    });
  }

  #showRoot(session: Session): Promise<PopupOutcome> {
    const removeRoot = async (result: unknown) => {
      if (this.#pages.length === 0 || !this.#hasRoot) return;
      if (await new FakeView(session.options).requestDismiss('dismiss', result)) {
        this.#hasRoot = this.#pages.length === 0;
      }
    };
    this.#root = session;
    session.attach((result) => void removeRoot(result));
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
    this.take(call)?.fulfil(call, view);
    let keepsPagesAbove = false;
    try {
      const outcome = await view.promise;
      keepsPagesAbove = outcome.reason === 'dismiss';
      return outcome;
    } finally {
      this.#remove(page, keepsPagesAbove);
    }
  }

  #remove(page: Page, keepsPagesAbove: boolean): void {
    const pages = this.#pages;
    if (!pages.includes(page)) return;
    for (const { view } of pages.splice(pages.indexOf(page), keepsPagesAbove ? 1 : Infinity)) view.end('removed');
    const top = pages.at(-1);
    if (!top) this.#hasRoot = true;
    if (!top?.view.outcome) (top?.session ?? this.#root)?.setOnTop(true);
  }
}
