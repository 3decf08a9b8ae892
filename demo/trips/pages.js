// @ts-check
import { NavigationService, PopupService, PopupViewModel, SafeCommand, safeFireAndForget } from 'awaitable-popup/mvvm';
import { TripStore } from './store.js';
import { WizardViewModel } from './wizard.js';

/** @import { Trip } from './store.js' */

/** The view model of the root page, which is in the markup. */
export class SignInViewModel extends PopupViewModel {
  static inject = [NavigationService];
  title = 'Sign in';
  name = '';

  signIn = new SafeCommand(
    () => {
      safeFireAndForget(this.navigation.pushAsync(TripsViewModel, this.name.trim()));
      this.dismiss(); // It leaves from under the new page, so Back does not lead here.
    },
    { viewModel: this, canExecute: () => this.name.trim() !== '' },
  );

  /** @param {NavigationService} navigation */
  constructor(navigation) {
    super();
    this.navigation = navigation;
  }
}

export class TripsViewModel extends PopupViewModel {
  static inject = [TripStore, PopupService];
  status = '';

  /** @type {SafeCommand<Trip | undefined>} */
  plan = new SafeCommand(async (trip) => {
    this.status = '';
    const { result } = await this.popups.pushAsync(WizardViewModel, trip, { size: 360, history: true });
    if (result) this.status = `The trip was ${result}.`;
  });

  signOut = new SafeCommand(() => this.dismiss());

  /**
   * @param {TripStore} store
   * @param {PopupService} popups
   */
  constructor(store, popups) {
    super();
    this.trips = store.trips;
    this.popups = popups;
  }

  /** @param {string} name */
  onViewNavigated(name) {
    this.title = `${name}'s trips`;
  }
}
