import type { Resolver } from '../mvvm/container.js';
import type { Routes } from '../mvvm/routes.js';
import type { ViewLocator } from './view-locator.js';

/** What a service needs to turn a view model's class into something on screen. */
export interface ServiceOptions {
  /** Default: views are found by convention alone. */
  views?: ViewLocator;
  /** Makes the view models. Default: an empty `Container`. */
  resolver?: Resolver;
  /**
   * View models by name, for `goToAsync`. A popup service passes them to each `<popup-nav>` in its popups. Default:
   * none.
   */
  routes?: Routes;
}

/** The options of {@link createNavigationService}. */
export interface NavigationOptions<R extends Routes = Routes> extends ServiceOptions {
  /** View models by name, for `goToAsync`. Default: none. */
  routes?: R;
}
