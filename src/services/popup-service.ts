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
import { Presenter, type Services } from '../mvvm/presenter.js';
import { checkRoutes } from '../mvvm/routes.js';
import { asPopupServices, NavigationService, type RichPopupService } from '../mvvm/services.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { toastAsync } from '../toast/toast-async.js';
import type { ServiceOptions } from './options.js';
import { popPopup } from './pop-popup.js';
import { showInPopup } from './popup-binding.js';
import { PopupNavigation } from './popup-navigation.js';
import { ViewLocator } from './view-locator.js';

/** Puts `defaults` under a call's options. What cannot be options stays as it is, for the popup to warn of. */
function withDefaults(defaults: PopupOptions, given: unknown): unknown {
  const options = titleOrOptions(given ?? {});
  return typeof options === 'object' && !Array.isArray(options) ? { ...defaults, ...options } : options;
}

/** Makes the {@link RichPopupService} that shows real popups. The popup tags must be defined, as by importing the package. */
export function createPopupService(serviceOptions: ServiceOptions = {}): RichPopupService {
  const { views = new ViewLocator(), resolver, routes = {} } = serviceOptions;
  checkRoutes(routes);
  const presenter = new Presenter('popups', resolver);

  function push(target: unknown, data: unknown, options: object | undefined, defaults: () => PopupOptions) {
    let ownPopup: AppPopup | undefined;
    const forPages = asPopupServices(serviceFor(() => ownPopup));
    const navigation = new PopupNavigation(serviceOptions, forPages);
    const onTurn = (popup: AppPopup) => {
      ownPopup = popup;
      navigation.onTurn(popup);
    };
    const services: Services = [...forPages, [NavigationService, navigation.service]];
    const outcome = presenter.push(target, data, options, services, (viewModel) => {
      const found = views.locate(viewModel);
      const view = typeof found === 'string' ? lookUp(found) : found;
      return (session) => {
        navigation.onRequest();
        return showInPopup(view, session, onTurn, defaults());
      };
    });
    return outcome.finally(() => navigation.onDrawn());
  }

  /** The service as one view model sees it: while that one's popup is showing, what it raises stacks on it. */
  function serviceFor(ownPopup: () => AppPopup | undefined): RichPopupService {
    const defaults = (): PopupOptions => (ownPopup()?.state === 'open' ? { whenBusy: 'stack' } : {});

    /** Hands every argument on, so that the ready-made popup uses a surplus one, or warns of it. */
    function relay<Ask extends (...given: never[]) => unknown>(
      ask: Ask,
      optionsIndex: number,
      read = (given: unknown) => given,
    ): Ask {
      const relayed = (...given: unknown[]) => {
        const options = given[optionsIndex];
        given[optionsIndex] = withDefaults(defaults(), options === undefined ? options : read(options));
        return ask(...(given as never[]));
      };
      return relayed as unknown as Ask;
    }

    return {
      pushAsync: (target, ...[data, options]) => push(target, data, options, defaults) as Promise<PopupOutcome<never>>,
      popAsync: popPopup,
      alertAsync: relay(alertAsync, 1),
      confirmAsync: relay(confirmAsync, 1),
      promptAsync: relay(promptAsync, 1, promptOptionsOf),
      chooseAsync: relay(chooseAsync, 2),
      askAsync: relay(askAsync, 2),
      formAsync: relay(formAsync, 2),
      withLoaderAsync, // It must never cover a popup that its task awaits, so it decides for itself.
      // These two never wait for the slot.
      menuAsync,
      toastAsync,
    };
  }
  return serviceFor(() => undefined);
}
