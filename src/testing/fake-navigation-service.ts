import type { PopupOutcome } from '../model/outcome.js';
import type { Class, Resolver } from '../mvvm/container.js';
import { Presenter } from '../mvvm/presenter.js';
import { routeTo, type Routes } from '../mvvm/routes.js';
import { NavigationService } from '../mvvm/services.js';
import type { Session } from '../mvvm/session.js';
import type { ResultOf, ViewModel } from '../mvvm/view-model.js';
import { nextTask } from '../util/next-task.js';
import { FakeView } from './fake-view.js';
import { Script, type Call, type Expectation } from './script.js';

/** A {@link NavigationService} for tests, with no DOM. It stands on a root page of its own, which is not in `stack`. */
export class FakeNavigationService extends Script implements NavigationService {
  readonly #presenter: Presenter;
  readonly #routes: Routes;
  readonly #pages: { session: Session; view: FakeView }[] = [];

  constructor({ resolver, routes = {} }: { resolver?: Resolver; routes?: Routes } = {}) {
    super();
    this.#presenter = new Presenter(resolver);
    this.#routes = routes;
  }

  /** The view models of the pages that were pushed and not yet popped, lowest first. */
  get stack(): ViewModel[] {
    return this.#pages.map(({ session }) => session.viewModel);
  }

  /** Expects one page, so as to answer it or wait for it. Pages that are not expected are pushed all the same. */
  expect<VM extends ViewModel>(type: Class<VM>): Expectation<ResultOf<VM>, VM> {
    return this.add(type);
  }

  readonly pushAsync: NavigationService['pushAsync'] = (target, ...[data, options]) =>
    this.#push(target, data, options) as Promise<PopupOutcome<never>>;

  async goToAsync(route: string, data?: unknown): Promise<PopupOutcome> {
    return this.#push(routeTo(this.#routes, route), data);
  }

  popAsync(result?: unknown): Promise<boolean> {
    return this.#presenter.pop(result);
  }

  popToRootAsync(): Promise<void> {
    for (const { view } of this.#pages.toReversed()) view.end('close');
    return nextTask();
  }

  #push(target: unknown, data: unknown, options?: object): Promise<PopupOutcome> {
    return this.#presenter.push(target, data, options, [[NavigationService, this]], (viewModel) => {
      const call: Call = { kind: 'push', viewModel, data, options };
      this.calls.push(call);
      return (session) => this.#show(session, call);
    });
  }

  async #show(session: Session, call: Call): Promise<PopupOutcome> {
    const pages = this.#pages;
    const view = new FakeView(session.options);
    const page = { session, view };
    session.attach((result) => void view.ask('dismiss', result));
    pages.at(-1)?.session.setOnTop(false);
    pages.push(page);
    session.setOnTop(true);
    this.take(call)?.meet(call, view);
    try {
      return await view.outcome;
    } finally {
      if (pages.includes(page)) for (const above of pages.splice(pages.indexOf(page))) above.view.end('removed');
      const top = pages.at(-1);
      if (!top?.view.isOver) top?.session.setOnTop(true);
    }
  }
}
