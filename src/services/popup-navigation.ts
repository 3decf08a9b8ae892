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

/** Returns the first `<popup-nav>` inside an element, without looking inside nested popups. */
function navIn(element: Element): PopupNav | undefined {
  // A popup's children are not assigned to a slot until it has rendered, so read them directly.
  for (const child of isPopup(element) ? element.children : childrenOf(element)) {
    if (isNav(child)) return child;
    const found = isPopup(child) ? undefined : navIn(child);
    if (found) return found;
  }
  return undefined;
}

/**
 * The `NavigationService` of a popup's view model. It uses the `<popup-nav>` in the popup's own view, or else the
 * service that the app registered. The view model is created before its view, so the choice is made on each call.
 */
export class PopupNavigation {
  readonly service: NavigationService = {
    pushAsync: (...given) => this.#delegate((target) => target.pushAsync(...given)),
    goToAsync: (...given) => this.#delegate((target) => target.goToAsync(...given)),
    popAsync: (result) => this.#delegate((target) => target.popAsync(result)),
    popToRootAsync: () => this.#delegate((target) => target.popToRootAsync()),
  };
  readonly #options: ServiceOptions;
  readonly #services: Services;
  readonly #opening = new Deferred<undefined>();
  readonly #rendered = new Deferred<undefined>();
  #state: 'initializing' | 'rendering' | 'rendered' = 'initializing';
  #popup: AppPopup | undefined;
  #own: { nav: PopupNav; service: NavigationService } | undefined;

  /** The pages that it pushes get `services`. */
  constructor(options: ServiceOptions, services: Services) {
    this.#options = options;
    this.#services = services;
    shortLived.add(this.service);
  }

  /** Called when `onViewNavigated` has finished and the popup has been requested. */
  onRequest(): void {
    this.#state = 'rendering';
  }

  onOpen(popup: AppPopup): void {
    this.#popup = popup;
    this.#opening.resolve(undefined);
    popup.addEventListener('opened', () => this.onRendered(), { once: true });
  }

  /** Called when the view has fully rendered, or the push has ended without it. */
  onRendered(): void {
    this.#state = 'rendered';
    this.#opening.resolve(undefined);
    this.#rendered.resolve(undefined);
  }

  async #delegate<T>(call: (target: NavigationService) => Promise<T>): Promise<T> {
    // The view waits for `onViewNavigated`, which may be the caller, so waiting for the view here could deadlock.
    if (this.#state === 'initializing') await nextTask();
    const isMissing = () => this.#state === 'rendering' && !this.#findOwn();
    // A component renders within one task of the popup starting to open, and async content by the `opened` event.
    if (isMissing()) await this.#opening.promise.then(nextTask);
    if (isMissing()) await this.#rendered.promise;
    return call(this.#findOwn() ?? registeredNavigation(this.#options.resolver) ?? this.#throwNoNav());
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

  #throwNoNav(): never {
    const problem =
      this.#state === 'initializing'
        ? 'The view waits for onViewNavigated, so it has no <popup-nav> yet. Navigate from onViewAppearing'
        : "The popup's view has no <popup-nav>. Put one in it";
    throw new PopupError('not-found', `${problem}, or register a ${NavigationService.name}.`);
  }
}
