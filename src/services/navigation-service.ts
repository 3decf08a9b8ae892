import { wrongUse } from '../mvvm/checks.js';
import type { Routes } from '../mvvm/routes.js';
import type { NavigationService } from '../mvvm/services.js';
import type { PopupNav } from '../pages/popup-nav.js';
import type { NavigationOptions } from './options.js';
import { appDrivers, driveStack, isNav } from './stack-driver.js';

/** Makes a {@link NavigationService} over a `<popup-nav>`. Import `awaitable-popup/pages` to define that tag. */
export function createNavigationService<R extends Routes = Routes>(
  nav: PopupNav,
  options: NavigationOptions<R> = {},
): NavigationService<R> {
  if (!isNav(nav)) throw wrongUse('The stack of a navigation service', nav, 'Give a <popup-nav>.');
  const driver = driveStack(nav, options);
  appDrivers.set(nav, driver);
  return driver.service as NavigationService<R>;
}
