import { onAbort } from '../dom/lifetime.js';
import { listen } from '../dom/listen.js';
import { isElement } from '../dom/nodes.js';
import { closestPopup } from '../elements/closest-popup.js';
import type { PopupOutcome } from '../model/outcome.js';
import { Presenter } from '../mvvm/presenter.js';
import { routeTo, type Routes } from '../mvvm/routes.js';
import { NavigationService } from '../mvvm/services.js';
import type { Session } from '../mvvm/session.js';
import type { PopupNav } from '../pages/popup-nav.js';
import type { PopupPage } from '../pages/popup-page.js';
import { lookUp } from '../show/look-up.js';
import { nextTask } from '../util/next-task.js';
import type { ServiceOptions } from './popup-service.js';
import { contentOf } from './view-content.js';
import { ViewLocator } from './view-locator.js';

/** The options of {@link createNavigationService}. */
export interface NavigationOptions extends ServiceOptions {
  /** View models by name, for `goToAsync`. Default: none. */
  routes?: Routes;
}

/** Ties a page to its view model, until it is popped. */
function bind(page: Element, session: Session, dismiss: (result: unknown) => void): AbortSignal {
  const pending = new AbortController();
  const { signal } = pending;
  session.attach(dismiss);
  listen(page, 'appearing', () => session.setOnTop(true), signal);
  // A page that is popped disappears too, but its hook waits until the caller has been answered.
  const coverUnlessPopped = () => {
    if (!signal.aborted) session.setOnTop(false);
  };
  listen(page, 'disappearing', () => queueMicrotask(coverUnlessPopped), signal);
  listen(page, 'popped', () => pending.abort(), signal);
  return signal;
}

function show(nav: PopupNav, view: unknown, session: Session): Promise<PopupOutcome> {
  const { viewModel, options } = session;
  if (isElement(view) && view.parentNode === nav) {
    bind(Object.assign(view, { viewModel }), session, (result) => {
      if (session.state === 'top') nav.pop(result);
    });
    return nav.pushAsync(view, options);
  }
  return nav.pushAsync((context) => {
    const page = context.container as PopupPage;
    const signal = bind(page, session, context.dismiss);
    const showTitle = () => {
      page.heading = viewModel.title;
    };
    if (!page.heading) onAbort(signal, viewModel.subscribe(showTitle));
    return contentOf(view, viewModel, context);
  }, options);
}

/** Makes a {@link NavigationService} over a `<popup-nav>`. Import `awaitable-popup/pages` to define that tag. */
export function createNavigationService(nav: PopupNav, options: NavigationOptions = {}): NavigationService {
  const { views = new ViewLocator(), resolver, routes = {} } = options;
  const presenter = new Presenter(resolver);
  const push = (target: unknown, data: unknown, options?: object) =>
    presenter.push(target, data, options, [[NavigationService, service]], (viewModel) => {
      const found = views.locate(viewModel);
      const view = typeof found === 'string' ? lookUp(found, nav) : found;
      return (session) => show(nav, view, session);
    });

  const service: NavigationService = {
    pushAsync: (target, ...[data, options]) => push(target, data, options) as Promise<PopupOutcome<never>>,
    goToAsync: async (route, data) => push(routeTo(routes, route), data),
    // On its own, a stack must keep its first page.
    popAsync: async (result) => (nav.depth > 1 || closestPopup(nav) !== null) && presenter.pop(result),
    popToRootAsync() {
      nav.popToRoot();
      return nextTask();
    },
  };
  return service;
}
