import type { AppPopup } from '../core/elements/app-popup.js';
import { isPopup } from '../core/elements/closest-popup.js';
import { shortLived } from '../mvvm/container.js';
import type { Services } from '../mvvm/presenter.js';
import { NavigationService, registeredNavigation } from '../mvvm/services.js';
import type { PopupNav } from '../pages/popup-nav.js';
import { Deferred } from '../platform/deferred.js';
import { childrenOf } from '../platform/dom/tree.js';
import { nextTask } from '../platform/next-task.js';
import { PopupError } from '../shared/errors.js';
import type { ServiceOptions } from './options.js';
import { appDrivers, checkDefined, driveStack, isNav } from './stack-driver.js';

/** The first stack inside an element, leaving out the popups that are declared there. */
function navIn(element: Element): PopupNav | undefined {
  // Before its panel is drawn, a popup's children are in no slot.
  for (const child of isPopup(element) ? element.children : childrenOf(element)) {
    if (isNav(child)) return child;
    const found = isPopup(child) ? undefined : navIn(child);
    if (found) return found;
  }
  return undefined;
}

/**
 * The navigation of a popup's view model: the stack in its own view, or else the service that the app has registered.
 * The view model is made before its view, so each call finds out which.
 */
export class PopupNavigation {
  readonly service: NavigationService = {
    pushAsync: (...given) => this.#use((target) => target.pushAsync(...given)),
    goToAsync: (...given) => this.#use((target) => target.goToAsync(...given)),
    popAsync: (result) => this.#use((target) => target.popAsync(result)),
    popToRootAsync: () => this.#use((target) => target.popToRootAsync()),
  };
  readonly #options: ServiceOptions;
  readonly #services: Services;
  readonly #turn = new Deferred<undefined>();
  readonly #drawn = new Deferred<undefined>();
  #state: 'taking data' | 'drawing' | 'drawn' = 'taking data';
  #popup: AppPopup | undefined;
  #own: { nav: PopupNav; service: NavigationService } | undefined;

  /** The pages that it pushes get `services`. */
  constructor(options: ServiceOptions, services: Services) {
    this.#options = options;
    this.#services = services;
    shortLived.add(this.service);
  }

  /** The view model has taken its data, and its popup has been asked for. */
  onRequest(): void {
    this.#state = 'drawing';
  }

  onTurn(popup: AppPopup): void {
    this.#popup = popup;
    this.#turn.resolve(undefined);
    popup.addEventListener('opened', () => this.onDrawn(), { once: true });
  }

  /** The view is all there, or never will be. */
  onDrawn(): void {
    this.#state = 'drawn';
    this.#turn.resolve(undefined);
    this.#drawn.resolve(undefined);
  }

  async #use<T>(call: (target: NavigationService) => Promise<T>): Promise<T> {
    // A view that is waiting for `onViewNavigated` must not be waited for: that hook may be the caller.
    if (this.#state === 'taking data') await nextTask();
    const isMissing = () => this.#state === 'drawing' && !this.#findOwn();
    // A component draws within a task of its turn, and async content by the end of the entrance.
    if (isMissing()) await this.#turn.promise.then(nextTask);
    if (isMissing()) await this.#drawn.promise;
    return call(this.#findOwn() ?? registeredNavigation(this.#options.resolver) ?? this.#refuse());
  }

  #findOwn(): NavigationService | undefined {
    const nav = this.#popup && navIn(this.#popup);
    if (nav && nav !== this.#own?.nav) {
      checkDefined(nav);
      const { service } = appDrivers.get(nav) ?? this.#drive(nav);
      this.#own = { nav, service };
    }
    return this.#own?.service;
  }

  #drive(nav: PopupNav): { service: NavigationService } {
    const driver = driveStack(nav, this.#options, this.#services);
    shortLived.add(driver.service);
    return driver;
  }

  #refuse(): never {
    const problem =
      this.#state === 'taking data'
        ? 'The view waits for onViewNavigated, so it has no <popup-nav> yet. Navigate from onViewAppearing'
        : "The popup's view has no <popup-nav>. Put one in it";
    throw new PopupError('not-found', `${problem}, or register a ${NavigationService.name}.`);
  }
}
