import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Container, PopupService, PopupViewModel, Token } from 'awaitable-popup/mvvm';
import { FakePopupService } from 'awaitable-popup/testing';
import { asClass, createContainer } from 'awilix';

const Clock = new Token('Clock');
class Store {}
class Page {
  static inject = [Store, Clock];
  constructor(store, clock) {
    Object.assign(this, { store, clock });
  }
}

test('singletons are shared, and transients, factories and unregistered classes are made afresh', () => {
  let ticks = 0;
  const container = new Container().singleton(Store).factory(Clock, () => ++ticks);
  const [first, second] = [container.resolve(Page), container.resolve(Page)];
  assert.deepEqual([first === second, first.store === second.store, first.clock, second.clock], [false, true, 1, 2]);
  const { store, clock } = container.transient(Store).transient(Clock, Store).resolve(Page);
  assert.deepEqual([store === first.store, clock instanceof Store], [false, true]);
});

test('what cannot be resolved is named, with the way to it', () => {
  assert.throws(() => new Container().resolve(Page), /Page → Clock: it is not registered/);
  assert.throws(
    () => new Container({ strict: true }).transient(Page).resolve(Page),
    /Page → Store: it is not registered/,
  );
  class Forgetful {
    constructor(store) {
      this.store = store;
    }
  }
  assert.throws(() => new Container().resolve(Forgetful), /Forgetful: .*static inject/);
});

test('a cycle is reported by name, also through a factory, and the container still works', () => {
  const container = new Container().factory(Clock, (resolver) => resolver.resolve(Page));
  assert.throws(() => container.resolve(Page), /Page → Clock → Page: it is a cycle/);
  assert.equal(container.factory(Clock, () => 7).resolve(Page).clock, 7);
});

test('another container can take over', async () => {
  class Greeting extends PopupViewModel {
    constructor({ store }) {
      super();
      this.store = store;
    }
  }
  const awilix = createContainer().register({ store: asClass(Store).singleton() });
  const popups = new FakePopupService({ resolver: { resolve: (type) => awilix.build(asClass(type)) } });
  const { shown } = popups.expect(Greeting);
  popups.pushAsync(Greeting);
  assert.equal((await shown).viewModel.store, awilix.resolve('store'));
});

test('a view model gets the service that pushes it', async () => {
  class Asker extends PopupViewModel {
    static inject = [PopupService];
    constructor(popups) {
      super();
      this.onViewNavigated = () => this.dismiss(popups);
    }
  }
  const popups = new FakePopupService();
  popups.expect(Asker);
  assert.equal((await popups.pushAsync(Asker)).result, popups);
});
