import type { AppPopup } from '../core/elements/app-popup.js';
import { lookUp } from '../core/look-up.js';
import { askAsync } from '../dialogs/ask.js';
import { chooseAsync } from '../dialogs/choose.js';
import { alertAsync, confirmAsync } from '../dialogs/confirm.js';
import { formAsync, promptAsync } from '../dialogs/form.js';
import { promptOptionsOf } from '../dialogs/prompt-options.js';
import { titleOrOptions } from '../dialogs/read-call.js';
import { withLoaderAsync } from '../loader/loader.js';
import { menuAsync } from '../menu/menu.js';
import type { Class } from '../mvvm/container.js';
import { Presenter, type Services } from '../mvvm/presenter.js';
import { checkRoutes } from '../mvvm/routes.js';
import { asPopupServices, NavigationService, type RichPopupService } from '../mvvm/services.js';
import type { ViewModel } from '../mvvm/view-model.js';
import type { PopupOptions } from '../shared/options.js';
import { toastAsync } from '../toast/toast-async.js';
import type { ServiceOptions } from './options.js';
import { popPopup } from './pop-popup.js';
import { showInPopup } from './popup-binding.js';
import { PopupNavigation } from './popup-navigation.js';
import { ViewLocator } from './view-locator.js';

/**
 * Merges `defaults` into a call's options. An invalid value is returned unchanged, so that the popup can warn about it.
 */
function withDefaults(defaults: PopupOptions, given: unknown): unknown {
  const options = titleOrOptions(given ?? {});
  return typeof options === 'object' && !Array.isArray(options) ? { ...defaults, ...options } : options;
}

/**
 * Creates the {@link RichPopupService} that shows real popups. The popup tags must be defined, which importing the
 * package does.
 */
export function createPopupService(serviceOptions: ServiceOptions = {}): RichPopupService {
  const { views = new ViewLocator(), resolver, routes = {} } = serviceOptions;
  checkRoutes(routes);
  const presenter = new Presenter('popups', resolver);

  function push<VM extends ViewModel>(
    target: VM | Class<VM>,
    data: unknown,
    options: object | undefined,
    defaults: () => PopupOptions,
  ) {
    let ownPopup: AppPopup | undefined;
    const forPages = asPopupServices(serviceFor(() => ownPopup));
    const navigation = new PopupNavigation(serviceOptions, forPages);
    const onOpen = (popup: AppPopup) => {
      ownPopup = popup;
      navigation.onOpen(popup);
    };
    const services: Services = [...forPages, [NavigationService, navigation.service]];
    const outcome = presenter.push(target, data, options, services, (viewModel) => {
      const found = views.locate(viewModel);
      const view = typeof found === 'string' ? lookUp(found) : found;
      return (session) => {
        navigation.onRequest();
        return showInPopup(view, session, onOpen, defaults());
      };
    });
    return outcome.finally(() => navigation.onRendered());
  }

  /**
   * Creates the service for one view model. While that view model's popup is open, the popups it shows stack on top.
   */
  function serviceFor(ownPopup: () => AppPopup | undefined): RichPopupService {
    const defaults = (): PopupOptions => (ownPopup()?.state === 'open' ? { whenBusy: 'stack' } : {});

    /**
     * Wraps a ready-made popup function to add the defaults to its options. Extra arguments are passed on too, so that
     * the function can use them or warn about them.
     */
    function relay<Ask extends (...given: never[]) => unknown>(
      ask: Ask,
      optionsIndex: number,
      read?: (given: unknown) => unknown,
    ): Ask;
    function relay(ask: (...given: unknown[]) => unknown, optionsIndex: number, read = (given: unknown) => given) {
      return (...given: unknown[]) => {
        const options = given[optionsIndex];
        given[optionsIndex] = withDefaults(defaults(), options === undefined ? options : read(options));
        return ask(...given);
      };
    }

    return {
      pushAsync: (target, ...[data, options]) => push(target, data, options, defaults),
      popAsync: popPopup,
      alertAsync: relay(alertAsync, 1),
      confirmAsync: relay(confirmAsync, 1),
      promptAsync: relay(promptAsync, 1, promptOptionsOf),
      chooseAsync: relay(chooseAsync, 2),
      askAsync: relay(askAsync, 2),
      formAsync: relay(formAsync, 2),
      // A loader must never cover a popup that its task awaits, so it chooses its own stacking.
      withLoaderAsync,
      // Menus and toasts never wait for another popup to close, so they need no defaults.
      menuAsync,
      toastAsync,
    };
  }
  return serviceFor(() => undefined);
}
