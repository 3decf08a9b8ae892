import { closestPopup } from '../core/elements/closest-popup.js';
import { lookUp } from '../core/look-up.js';
import type { Class } from '../mvvm/container.js';
import { Presenter, type Services } from '../mvvm/presenter.js';
import { checkRoutes, routeTo } from '../mvvm/routes.js';
import { NavigationService } from '../mvvm/services.js';
import type { ViewModel } from '../mvvm/view-model.js';
import type { PopupNav } from '../pages/popup-nav.js';
import { isElement } from '../platform/dom/nodes.js';
import { nextTask } from '../platform/next-task.js';
import { PopupError } from '../shared/errors.js';
import type { ServiceOptions } from './options.js';
import { showPage } from './page-binding.js';
import { ViewLocator } from './view-locator.js';

/** The navigation service of one `<popup-nav>`, with the presenter and options that it uses. */
interface StackDriver {
  service: NavigationService;
  presenter: Presenter;
  options: ServiceOptions;
}

/**
 * The driver that `createNavigationService` made for each `<popup-nav>`. View models that are attached to its pages, or
 * whose popup contains it, use the same one.
 */
export const appDrivers = new WeakMap<Element, StackDriver>();

/** Also checks the tag name, because the custom element may not have been defined yet. */
export function isNav(node: unknown): node is PopupNav {
  return isElement(node) && (node.localName === 'popup-nav' || 'popToRoot' in node);
}

export function checkDefined(nav: PopupNav): void {
  if (customElements.get(nav.localName)) return;
  throw new PopupError('not-found', '<popup-nav> is not defined. Import "awaitable-popup/pages".');
}

/** Creates the driver of a `<popup-nav>`. Its view models can inject `services` and the navigation service itself. */
export function driveStack(nav: PopupNav, options: ServiceOptions, services: Services = []): StackDriver {
  const { views = new ViewLocator(), resolver, routes = {} } = options;
  checkRoutes(routes);
  const presenter = new Presenter('pages', resolver);
  const push = <VM extends ViewModel>(target: VM | Class<VM>, data: unknown, options?: object) =>
    presenter.push(target, data, options, [...services, [NavigationService, service]], (viewModel) => {
      const found = views.locate(viewModel);
      const view = typeof found === 'string' ? lookUp(found, nav) : found;
      return (session) => showPage(nav, view, session);
    });

  const service: NavigationService = {
    pushAsync: (target, ...[data, options]) => push(target, data, options),
    goToAsync: async (route, ...[data]) => push(routeTo(routes, route), data),
    async popAsync(result) {
      // A `<popup-nav>` that is not inside a popup must keep its first page.
      if (nav.depth <= 1) return closestPopup(nav) !== null && presenter.pop(result);
      const hasLeft = await nav.dismissPage(nav.topPage, result);
      await nextTask(); // Let the page's `pushAsync` settle first.
      return hasLeft;
    },
    popToRootAsync() {
      nav.popToRoot();
      return nextTask();
    },
  };
  return { service, presenter, options };
}
