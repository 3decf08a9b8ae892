import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { GroupedList, ObservableList, ObservableObject, SafeCommand, errorHandlers } from 'awaitable-popup/mvvm';
import fc from 'fast-check';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function record(source) {
  const log = [];
  source.subscribeWeak(log, (owner, property) => owner.push(property));
  return log;
}

class Person extends ObservableObject {
  name = '';
  #secret = 1;
  tags = new ObservableList();
  wave = new SafeCommand(() => {});
  reveal() {
    return this.#secret;
  }
}

test('an assignment notifies by property, and only when the value is new', () => {
  const person = new Person();
  const log = record(person);
  Object.assign(person, { name: 'Ada', age: NaN });
  Object.assign(person, { name: 'Ada', age: NaN });
  assert.deepEqual([log, person.reveal()], [['name', 'age'], 1]);
});

test('subscribe calls at once with the object, and gives back its undo', () => {
  const person = new Person();
  const seen = [];
  const undo = person.subscribe((value) => seen.push([value === person, value.name]));
  person.name = 'Ada';
  undo();
  person.name = 'Bo';
  assert.deepEqual(seen, [
    [true, ''],
    [true, 'Ada'],
  ]);
});

test('a list or command counts as part of the property that holds it, until it is replaced', () => {
  const person = new Person();
  const [log, old] = [record(person), person.tags];
  old.add('a');
  person.tags = new ObservableList();
  old.add('b');
  person.wave.execute();
  assert.deepEqual(log, ['tags', 'tags', 'wave', 'wave']);
});

test('a subscriber that throws is handled, and does not stop the next', (context) => {
  const [person, errors] = [new Person(), []];
  context.after(errorHandlers.on(SyntaxError, (error) => errors.push(error.name)));
  person.subscribe((_, property) => property && JSON.parse('{'));
  const log = record(person);
  person.name = 'Ada';
  assert.deepEqual([log, errors], [['name'], ['SyntaxError']]);
});

test('neither a weak subscription nor a shared list keeps its owner alive, but a strong one does', async () => {
  const shared = new ObservableList();
  const refs = [
    (owner) => shared.subscribeWeak(owner, () => {}),
    (owner) => (owner.tags = shared),
    (owner) => shared.subscribe(() => owner),
  ].map((tie) => {
    const owner = new Person();
    tie(owner);
    return new WeakRef(owner);
  });
  await new Promise((resolve) => setImmediate(resolve));
  collectGarbage();
  shared.add(1);
  assert.deepEqual(
    refs.map((ref) => !!ref.deref()),
    [false, false, true],
  );
});

test('100,000 items are added, replaced and removed with one notification each', () => {
  const many = Array.from({ length: 100_000 }, (_, index) => index);
  const list = new ObservableList([-1]);
  const log = record(list);
  list.addRange(many);
  list.replaceRange(many, 1, 50_000);
  assert.equal(list.length, 150_001);
  list.removeRange(many);
  list.removeRange(many);
  list.addRange([]);
  assert.deepEqual([log.length, list.items], [3, [-1]]);
});

test('replaceRange does what splice does, and leaves earlier snapshots alone', () => {
  const numbers = fc.array(fc.nat(9));
  const isLikeSplice = (items, added, start, count) => {
    const list = new ObservableList(items);
    const before = list.items;
    list.replaceRange(added, start, count);
    assert.deepEqual([[...list], before], [items.toSpliced(start, count, ...added), items]);
  };
  fc.assert(fc.property(numbers, numbers, fc.nat(12), fc.nat(12), isLikeSplice), { seed: 20261221 });
});

test('groups follow the list', () => {
  const list = new GroupedList((word) => word[0], ['bee', 'ant']);
  list.add('bat');
  assert.deepEqual(
    [...list.groups],
    [
      ['b', ['bee', 'bat']],
      ['a', ['ant']],
    ],
  );
});
