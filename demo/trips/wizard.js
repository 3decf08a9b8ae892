// @ts-check
import { NavigationService, PopupService, PopupViewModel, SafeCommand } from 'awaitable-popup/mvvm';
import { TripStore } from './store.js';

/** @import { PopupOutcome } from 'awaitable-popup' */
/** @import { Trip } from './store.js' */
/** @typedef {'saved' | 'deleted'} Ending */

/**
 * The steps share one draft, so going back loses nothing.
 * @extends {PopupViewModel<Ending>}
 */
class Step extends PopupViewModel {
  /** @type {Trip} */
  draft = { place: '', nights: 2 };

  /** @param {Trip} draft */
  onViewNavigated(draft) {
    this.draft = draft;
  }

  /** @param {Partial<Trip>} changes */
  edit(changes) {
    Object.assign(this.draft, changes);
    this.notify('draft');
  }
}

/** The popup's view model, and its first step. */
export class WizardViewModel extends Step {
  static inject = [NavigationService, PopupService];
  title = 'Where to?';
  #original = { ...this.draft };

  next = new SafeCommand(
    async () => {
      const { result } = await this.navigation.goToAsync('nights', this.draft);
      if (result) this.dismiss(result);
    },
    { canExecute: () => this.draft.place.trim() !== '' },
  );

  /**
   * @param {NavigationService<typeof routes>} navigation Drives the stack in this popup.
   * @param {PopupService} popups
   */
  constructor(navigation, popups) {
    super();
    this.navigation = navigation;
    this.popups = popups;
  }

  /** @param {Trip} [trip] */
  onViewNavigated(trip = this.draft) {
    this.#original = trip;
    this.draft = { ...trip };
  }

  /** @param {PopupOutcome} outcome */
  canDismiss({ result }) {
    const { place, nights } = this.#original;
    if (result || (this.draft.place === place && this.draft.nights === nights)) return true;
    return this.popups.confirmAsync('Discard your changes?', {
      affirmative: 'Discard',
      negative: 'Keep editing',
      destructive: true,
    });
  }
}

export class NightsViewModel extends Step {
  static inject = [NavigationService];
  title = 'How long?';

  next = new SafeCommand(
    async () => {
      const { result } = await this.navigation.goToAsync('review', this.draft);
      if (result) this.dismiss(result);
    },
    { canExecute: () => Number.isInteger(this.draft.nights) && this.draft.nights > 0 },
  );

  /** @param {NavigationService<typeof routes>} navigation */
  constructor(navigation) {
    super();
    this.navigation = navigation;
  }
}

export class ReviewViewModel extends Step {
  static inject = [TripStore];
  title = 'Review';

  save = new SafeCommand(
    async () => {
      await this.store.save(this.draft);
      this.dismiss('saved');
    },
    { viewModel: this, isBlocking: 'viewModel' },
  );

  delete = new SafeCommand(
    async () => {
      await this.store.delete(this.draft);
      this.dismiss('deleted');
    },
    { viewModel: this, isBlocking: 'viewModel', canExecute: () => this.draft.id !== undefined },
  );

  /** @param {TripStore} store */
  constructor(store) {
    super();
    this.store = store;
  }

  /**
   * Work that is under way cannot be called back, so neither the page nor the popup leaves before it ends.
   * @param {PopupOutcome} outcome
   */
  canDismiss({ result }) {
    return result !== undefined || !this.isBusy;
  }
}

/** `goToAsync` takes these names only, each with the data of its `onViewNavigated`. */
export const routes = { nights: NightsViewModel, review: ReviewViewModel };
