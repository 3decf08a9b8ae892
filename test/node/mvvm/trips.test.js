import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Container, PopupService } from 'awaitable-popup/mvvm';
import { FakeNavigationService, FakePopupService } from 'awaitable-popup/testing';
import { SignInViewModel, TripsViewModel } from '../../../demo/trips/pages.js';
import { TripStore } from '../../../demo/trips/store.js';
import { NightsViewModel, ReviewViewModel, routes, WizardViewModel } from '../../../demo/trips/wizard.js';
import { deferred } from '../../support/deferred.js';

/** Runs `act`, and gives the view model that it shows. */
async function shownBy(act, fake, type) {
  const { shown } = fake.expect(type);
  act();
  return (await shown).viewModel;
}

async function signIn() {
  const server = deferred();
  const store = Object.assign(new TripStore(), { roundTrip: () => server.promise });
  const resolver = new Container().factory(TripStore, () => store).factory(PopupService, () => popups);
  const popups = new FakePopupService({ resolver, routes });
  const navigation = new FakeNavigationService({ resolver });
  const root = navigation.attachViewModel(SignInViewModel);
  await navigation.settled();
  root.name = 'Ada';
  const home = await shownBy(() => root.signIn.execute(), navigation, TripsViewModel);
  await navigation.settled();
  return { server, popups, navigation, home };
}

/** Signs in and opens the wizard, on the stored trip or on a new one. */
async function openWizard(which) {
  const app = await signIn();
  const { popups, home } = app;
  const trip = which === 'stored' ? home.trips.items[0] : undefined;
  const wizard = await shownBy(() => home.plan.execute(trip), popups, WizardViewModel);
  const steps = popups.navigationOf(wizard);
  async function toReview(changes) {
    const nights = await shownBy(() => wizard.next.execute(), steps, NightsViewModel);
    nights.edit(changes);
    return shownBy(() => nights.next.execute(), steps, ReviewViewModel);
  }
  return { ...app, wizard, steps, toReview };
}

describe("the demo's trip planner, with no DOM", () => {
  it('has no way back to the sign-in but signing out', async () => {
    const { navigation, home } = await signIn();
    assert.deepEqual([home.title, await navigation.popAsync()], ["Ada's trips", false]);
    await home.signOut.execute();
    await navigation.settled();
    assert.deepEqual(navigation.stack, []);
  });

  it('saves a new trip in three steps, and asks nothing', async () => {
    const { popups, server, home, wizard, toReview } = await openWizard('new');
    assert.equal(await wizard.next.tryExecute(), false);
    wizard.edit({ place: 'Oslo' });
    const review = await toReview({ nights: 3 });
    assert.equal(review.delete.canExecute(), false);
    server.resolve();
    await review.save.execute();
    await popups.settled();
    assert.deepEqual([home.trips.items[1], home.status], [{ id: 2, place: 'Oslo', nights: 3 }, 'The trip was saved.']);
    popups.verify();
  });

  for (const [first, second, left] of [
    ['save', 'delete', [{ id: 1, place: 'Lisbon', nights: 9 }]],
    ['delete', 'save', []],
  ]) {
    it(`holds off ${second}, Back and the way out during ${first}`, async () => {
      const { popups, server, home, steps, toReview } = await openWizard('stored');
      const review = await toReview({ nights: 9 });
      const done = review[first].execute();
      const attempts = [await review[second].tryExecute(), await steps.popAsync(), await popups.popAsync()];
      assert.deepEqual(attempts, [false, false, false]);
      server.resolve();
      await done;
      assert.deepEqual(home.trips.items, left);
    });
  }

  it('asks before it drops a change, from any step', async () => {
    const { popups, home, steps, toReview } = await openWizard('stored');
    await toReview({ nights: 9 });
    popups.expect('confirm').answer(false);
    assert.deepEqual([await popups.popAsync(), steps.stack.length], [false, 2]);
    popups.expect('confirm').answer(true);
    assert.deepEqual([await popups.popAsync(), home.trips.items[0].nights], [true, 4]);
    popups.verify();
  });

  it('leaves without asking when nothing has changed', async () => {
    const { popups } = await openWizard('stored');
    assert.equal(await popups.popAsync(), true);
  });
});
