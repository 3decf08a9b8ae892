import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Messenger, SafeCommand, ViewModel } from 'awaitable-popup/mvvm';
import { FakeNavigationService } from 'awaitable-popup/testing';
import { deferred } from '../../support/deferred.js';

describe("commands with isBlocking: 'viewModel'", () => {
  class Editor extends ViewModel {
    saving = deferred();
    save = new SafeCommand(() => this.saving.promise, { viewModel: this, isBlocking: 'viewModel' });
    remove = new SafeCommand(() => {}, { viewModel: this, isBlocking: 'viewModel' });
    help = new SafeCommand(() => {}, { viewModel: this });
  }

  it('hold each other off, and no other command', async () => {
    const { save, remove, help, saving } = new Editor();
    const saved = save.tryExecute();
    assert.deepEqual([remove.canExecute(), await remove.tryExecute(), await help.tryExecute()], [false, false, true]);
    saving.resolve();
    assert.deepEqual([await saved, await remove.tryExecute()], [true, true]);
  });
});

describe('tryExecute', () => {
  it('counts a run that failed, and none that was refused or aborted beforehand', async () => {
    const command = new SafeCommand(() => Promise.reject(new Error('Offline')), { canExecute: Boolean, onError() {} });
    const aborted = { signal: AbortSignal.abort() };
    const runs = [await command.tryExecute(1), await command.tryExecute(0), await command.tryExecute(1, aborted)];
    assert.deepEqual(runs, [true, false, false]);
  });
});

describe('isBusy that a view model sets itself', () => {
  it('outlasts the hook that set it, and later commands', async () => {
    class Feed extends ViewModel {
      refresh = new SafeCommand(async () => {}, { viewModel: this });
      onViewAppearing() {
        this.isBusy = true;
      }
    }
    const navigation = new FakeNavigationService();
    const feed = new Feed();
    navigation.pushAsync(feed);
    await navigation.settled();
    await feed.refresh.execute();
    assert.equal(feed.isBusy, true);
    feed.isBusy = false;
    await feed.refresh.execute();
    assert.equal(feed.isBusy, false);
  });

  it('is not brought back by the end of a run during which it was cleared', async () => {
    const viewModel = Object.assign(new ViewModel(), { isBusy: true });
    await new SafeCommand(async () => (viewModel.isBusy = false), { viewModel }).execute();
    assert.equal(viewModel.isBusy, false);
  });
});

describe('a subscription', () => {
  for (const [isBlocking, expected] of [
    [undefined, [1, 2, 3]],
    [true, [1, 3]],
  ]) {
    it(`with isBlocking ${isBlocking} hears ${expected} when 2 comes while it is at work`, async () => {
      const messenger = new Messenger();
      const heard = [];
      messenger.subscribe('tick', async (count) => heard.push(count), { isBlocking });
      await Promise.all([messenger.sendAsync('tick', 1), messenger.sendAsync('tick', 2)]);
      await messenger.sendAsync('tick', 3);
      assert.deepEqual(heard, expected);
    });
  }

  it('ends when its signal aborts, and never starts with one that has', async () => {
    const messenger = new Messenger();
    const controller = new AbortController();
    const heard = [];
    for (const signal of [controller.signal, AbortSignal.abort()]) {
      messenger.subscribe('tick', (count) => heard.push(count), { signal });
    }
    await messenger.sendAsync('tick', 1);
    controller.abort();
    await messenger.sendAsync('tick', 2);
    assert.deepEqual(heard, [1]);
  });
});
