import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ToastQueue } from '../../../dist/toast/toast-queue.js';

const step = fc.record({
  name: fc.constantFrom('add', 'add', 'add', 'remove', 'move', 'limit'),
  index: fc.nat(20),
  place: fc.constantFrom('top', 'bottom'),
  // Such a toast ends as soon as it shows, from within its own turn.
  isFleeting: fc.boolean(),
});

function play(steps) {
  let limit = 2;
  let clock = 0;
  const queue = new ToastQueue(() => limit);
  const toasts = [];
  const inState = (place, state) => toasts.filter((toast) => toast.place === place && toast.state === state);
  const remove = (toast) => {
    toast.state = 'ended';
    queue.remove(toast);
  };
  const add = (toast, place) => queue.add(Object.assign(toast, { place, state: 'waiting', since: clock++ }), place);
  function onTurn() {
    assert.equal(this.state, 'waiting', 'only one that waits gets a turn');
    assert.ok(inState(this.place, 'showing').length < limit, 'there is room');
    assert.ok(
      inState(this.place, 'waiting').every(({ since }) => since >= this.since),
      'none has waited longer',
    );
    this.state = 'showing';
    if (this.isFleeting) remove(this);
  }

  for (const { name, index, place, isFleeting } of steps) {
    const toast = toasts[index % toasts.length];
    if (name === 'add') {
      toasts.push({ onTurn, isFleeting });
      add(toasts.at(-1), place);
    }
    if (name === 'remove' && toast) remove(toast);
    if (name === 'move' && toast) add(toast, place);
    if (name === 'limit') {
      limit = 1 + (index % 4);
      queue.advance();
    }
    for (const each of ['top', 'bottom']) {
      assert.ok(
        inState(each, 'waiting').length === 0 || inState(each, 'showing').length >= limit,
        'none waits for nothing',
      );
    }
  }
}

test('each place shows toasts in order, up to its limit, and loses none', () => {
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: 'max' }), play), { seed: 20261223, numRuns: 500 });
});

test('10,000 toasts that each end in their turn do not overflow the stack', () => {
  const queue = new ToastQueue(() => 1);
  const first = { onTurn() {} };
  let turns = 0;
  queue.add(first, 'top');
  for (let index = 0; index < 10_000; index++) {
    const toast = {
      onTurn() {
        turns++;
        queue.remove(toast);
      },
    };
    queue.add(toast, 'top');
  }
  queue.remove(first);
  assert.equal(turns, 10_000);
});
