import { closestPopup } from '../core/elements/closest-popup.js';
import { lookUp } from '../core/look-up.js';
import { Presenter, type Services } from '../mvvm/presenter.js';
import { checkRoutes, routeTo } from '../mvvm/routes.js';
import { NavigationService } from '../mvvm/services.js';
import type { PopupNav } from '../pages/popup-nav.js';
import { isElement } from '../platform/dom/nodes.js';
import { nextTask } from '../platform/next-task.js';
import { PopupError } from '../shared/errors.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { ServiceOptions } from './options.js';
import { showPage } from './page-binding.js';
import { ViewLocator } from './view-locator.js';

/** A navigation service, and what is behind it. */
interface StackDriver {
  service: NavigationService;
  presenter: Presenter;
  options: ServiceOptions;
}

/** The driver that the app has made for a stack. View models that find the stack by themselves use it too. */
export const appDrivers = new WeakMap<Element, StackDriver>();

/** By its tag, since it may not have been defined yet. */
export function isNav(node: unknown): node is PopupNav {
  return isElement(node) && (node.localName === 'popup-nav' || 'popToRoot' in node);
}

export function checkDefined(nav: PopupNav): void {
  if (customElements.get(nav.localName)) return;
  throw new PopupError('not-found', '<popup-nav> is not defined. Import "awaitable-popup/pages".');
}

/** Drives a stack by view model. Its pages get `services`, beside the navigation service itself. */
export function driveStack(nav: PopupNav, options: ServiceOptions, services: Services = []): StackDriver {
  const { views = new ViewLocator(), resolver, routes = {} } = options;
  checkRoutes(routes);
  const presenter = new Presenter('pages', resolver);
  const push = (target: unknown, data: unknown, options?: object) =>
    presenter.push(target, data, options, [...services, [NavigationService, service]], (viewModel) => {
      const found = views.locate(viewModel);
      const view = typeof found === 'string' ? lookUp(found, nav) : found;
      return (session) => showPage(nav, view, session);
    });

  const service: NavigationService = {
    pushAsync: (target, ...[data, options]) => push(target, data, options) as Promise<PopupOutcome<never>>,
    goToAsync: async (route, ...[data]) => push(routeTo(routes, route), data),
    async popAsync(result) {
      // On its own, a stack must keep its first page.
      if (nav.depth <= 1) return closestPopup(nav) !== null && presenter.pop(result);
      const hasLeft = await nav.dismissPage(nav.topPage, result);
      await nextTask(); // The page's caller is answered first.
      return hasLeft;
    },
    popToRootAsync() {
      nav.popToRoot();
      return nextTask();
    },
  };
  return { service, presenter, options };
}
