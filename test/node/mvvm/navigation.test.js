import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as mvvm from 'awaitable-popup/mvvm';
import { FakeNavigationService, FakePopupService } from 'awaitable-popup/testing';
import { navigationContract } from '../../support/navigation-contract.js';

function setUp({ routes, resolver }) {
  const popups = new FakePopupService({ routes, resolver });
  const navigation = new FakeNavigationService({ routes, resolver });
  return { popups, navigation, user: popups, attach: (type, options) => navigation.attachViewModel(type, options) };
}

navigationContract({ describe, it, equal: assert.deepEqual, mvvm, setUp });

describe("the fake of a popup's stack", () => {
  class Step extends mvvm.PopupViewModel {}
  class Wizard extends mvvm.PopupViewModel {
    static inject = [mvvm.NavigationService];
    constructor(navigation) {
      super();
      this.navigation = navigation;
    }
  }

  async function showWizard(popups) {
    const { shown } = popups.expect(Wizard);
    popups.pushAsync(Wizard);
    return (await shown).viewModel;
  }

  it('is what navigationOf gives, and verify() looks into it', async () => {
    const popups = new FakePopupService();
    const wizard = await showWizard(popups);
    popups.navigationOf(wizard).expect(Step).answer('done');
    assert.throws(() => popups.verify(), /Step was expected/);
    assert.equal((await wizard.navigation.pushAsync(Step)).result, 'done');
    popups.verify();
    assert.throws(() => popups.navigationOf(new Step()), /Give one that this service has pushed/);
  });

  it('gives way to a navigation service that the resolver has', async () => {
    const ofApp = new FakeNavigationService();
    const resolver = new mvvm.Container().factory(mvvm.NavigationService, () => ofApp);
    assert.equal((await showWizard(new FakePopupService({ resolver }))).navigation, ofApp);
  });
});
