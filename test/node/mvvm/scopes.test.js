import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Container, PopupViewModel, Token, NavigationService } from 'awaitable-popup/mvvm';
import { FakePopupService } from 'awaitable-popup/testing';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const User = new Token('User');
class Greeter {
  static inject = [User];
  constructor(user) {
    this.user = user;
  }
}

const disposable = (log, name) =>
  class {
    dispose = () => log.push(name);
  };

test("a child has its parent's registrations and singletons, and keeps its own to itself", () => {
  class Store {}
  const parent = new Container()
    .singleton(Store)
    .transient(Greeter)
    .factory(User, () => 'guest');
  const child = parent.createChild().factory(User, () => 'ada');
  assert.equal(child.resolve(Store), parent.resolve(Store));
  assert.deepEqual([child.resolve(Greeter).user, parent.resolve(Greeter).user], ['ada', 'guest']);
});

test("a parent's singleton takes nothing from the child that first asks for it", () => {
  const parent = new Container().singleton(Greeter).factory(User, () => 'guest');
  assert.equal(
    parent
      .createChild()
      .factory(User, () => 'ada')
      .resolve(Greeter).user,
    'guest',
  );
});

test("a singleton does not keep one popup's navigation service", async () => {
  class Router {
    static inject = [NavigationService];
  }
  class Wizard extends PopupViewModel {
    static inject = [Router];
  }
  const popups = new FakePopupService({ resolver: new Container().singleton(Router) });
  await assert.rejects(popups.pushAsync(Wizard), /Wizard → Router → NavigationService: it is not registered/);
});

test("dispose takes what the child has made, newest first and once, and leaves the parent's and a factory's", () => {
  const log = [];
  const [Shared, Older, Newer, Given] = ['shared', 'older', 'newer', 'given'].map((name) => disposable(log, name));
  const parent = new Container().singleton(Shared).factory(Given, () => new Given());
  const child = parent.createChild().singleton(Older);
  for (const type of [Shared, Older, Older, Newer, Given]) child.resolve(type);
  child.dispose();
  child.dispose();
  assert.deepEqual(log, ['newer', 'older']);
  assert.throws(() => child.resolve(Older), /has been disposed of/);
  assert.throws(() => child.createChild(), TypeError);

  parent.createChild().resolve(Newer);
  parent.dispose();
  assert.deepEqual(log.slice(2), ['newer', 'shared']);
});

test('dispose prefers Symbol.dispose, and goes on past a failure', () => {
  const log = [];
  class Modern extends disposable(log, 'by name') {
    [Symbol.dispose] = () => log.push('by symbol');
  }
  class Broken {
    dispose = () => assert.fail('Stuck');
  }
  const scope = new Container().createChild();
  for (const type of [Modern, Broken]) scope.resolve(type);
  assert.throws(() => scope.dispose(), /Stuck/);
  assert.deepEqual(log, ['by symbol']);
});

test('only a child keeps what it has made alive', async () => {
  const Connection = disposable([], 'connection');
  const parent = new Container();
  const refs = [parent, parent.createChild()].map((container) => new WeakRef(container.resolve(Connection)));
  await setImmediate();
  collectGarbage();
  assert.deepEqual(
    refs.map((ref) => ref.deref() !== undefined),
    [false, true],
  );
  parent.dispose();
});
