import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PopupController } from 'awaitable-popup';
import * as mvvm from 'awaitable-popup/mvvm';
import { FakeNavigationService, FakePopupService } from 'awaitable-popup/testing';
import { serviceContract } from '../../support/service-contract.js';

function setUp(type) {
  const popups = new FakePopupService();
  return { popups, user: popups, navigation: new FakeNavigationService({ routes: { detail: type } }) };
}

const warnings = [];
console.warn = (message) => warnings.push(message);
const takeWarnings = () => warnings.splice(0);

serviceContract({ describe, it, equal: assert.deepEqual, mvvm, PopupController, setUp, takeWarnings });

describe('the fakes', () => {
  class Rename extends mvvm.PopupViewModel {
    onViewRemoved = () => (this.isRemoved = true);
  }

  it("record what a controller has changed in a popup's call", async () => {
    const popups = new FakePopupService();
    const controller = new PopupController();
    const expectation = popups.expect('choose');
    popups.chooseAsync('Which?', ['A'], { controller });
    controller.update({ message: 'Which now?', choices: ['B'], title: 'Pick' });
    const { message, data, options } = await expectation.shown;
    assert.deepEqual([message, data, options.title], ['Which now?', ['B'], 'Pick']);
  });

  it('take answers that are scripted beforehand, and record the calls', async () => {
    const popups = new FakePopupService();
    popups.expect(Rename).answer('new');
    popups.expect('confirm').backOut();
    assert.deepEqual([(await popups.pushAsync(Rename, 7)).result, await popups.confirmAsync('Sure?')], ['new', false]);
    await popups.settled();
    const [push, confirm] = popups.calls;
    assert.deepEqual(
      [push.data, push.viewModel.isRemoved, confirm.kind, confirm.message],
      [7, true, 'confirm', 'Sure?'],
    );
    popups.verify();
  });

  it('reject an unexpected popup, and remember it for verify', async () => {
    const popups = new FakePopupService();
    await assert.rejects(popups.confirmAsync('Sure?'), /Unexpected popup 'confirm': "Sure\?"/);
    await assert.rejects(popups.pushAsync(Rename), /expect\(Rename\)/);
    assert.throws(() => popups.verify(), /Sure\?/);
  });

  it('say in verify what never came', () => {
    const navigation = new FakeNavigationService();
    navigation.expect(Rename);
    assert.throws(() => navigation.verify(), /Rename was expected/);
  });
});
