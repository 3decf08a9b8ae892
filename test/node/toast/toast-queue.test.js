import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ToastQueue } from '../../../dist/toast/toast-queue.js';

const places = ['top', 'bottom'];
const step = fc.record({
  name: fc.constantFrom('add', 'add', 'add', 'add', 'remove', 'renew', 'turn', 'use', 'limit'),
  index: fc.nat(20),
  place: fc.constantFrom(...places),
  rank: fc.constantFrom(0, 0, 1, 2),
  // Such a toast ends as soon as it shows, from within its own turn.
  isFleeting: fc.boolean(),
});

const isAhead = (a, b) => a.rank > b.rank || (a.rank === b.rank && a.since < b.since);
const ignore = () => undefined;

function play(steps) {
  let limit = 2;
  let clock = 0;
  /** The urgent toast that is arriving in this step, and the toast that was displaced for the next to show. */
  let newcomer, displaced;
  const queue = new ToastQueue(() => limit, ignore);
  const toasts = [];
  const inState = (place, state) => toasts.filter((toast) => toast.place === place && toast.state === state);
  const remove = (toast) => {
    toast.state = 'ended';
    queue.remove(toast);
  };
  const moveTo = (toast, place) => {
    if (toast.state !== 'showing') toast.state = 'waiting';
    else if (toast.place !== place) toast.state = 'moving';
    toast.place = place;
  };
  const add = (toast, place, rank) => {
    moveTo(toast, place);
    Object.assign(toast, { rank, since: clock++ });
    const showing = inState(place, 'showing');
    const isOutranked = inState(place, 'waiting').some((other) => other.rank > rank);
    const mustShow =
      rank > 0 && !isOutranked && toast.state !== 'showing' && showing.some((other) => other.rank <= rank);
    newcomer = rank > 0 ? toast : undefined;
    queue.add(toast, place);
    newcomer = undefined;
    if (mustShow) assert.notEqual(toast.state, 'waiting', 'an urgent one waits only behind higher ranks');
  };

  function onDisplaced() {
    if (this.state !== 'moving') {
      assert.deepEqual([this.state, this.isInUse], ['showing', false], 'one that is in use stays');
      const others = inState(this.place, 'showing').filter(({ isInUse }) => !isInUse);
      const givesWayFirst = ({ rank, since }) => rank < this.rank || (rank === this.rank && since < this.since);
      assert.ok(!others.some(givesWayFirst), 'the oldest of the lowest rank gives way');
      displaced = this;
    }
    this.state = 'waiting';
  }

  function onTurn() {
    assert.equal(this.state, 'waiting', 'only one that waits gets a turn');
    const showing = inState(this.place, 'showing');
    if (displaced) {
      assert.ok(displaced.rank < this.rank || (this === newcomer && displaced.rank === this.rank), 'it may displace');
    } else if (showing.length >= limit) {
      const isBlockedByUser = showing.every(({ rank, isInUse }) => isInUse || rank > this.rank);
      assert.ok(this === newcomer && isBlockedByUser, 'there is room');
    }
    if (this !== newcomer) {
      assert.ok(!inState(this.place, 'waiting').some((other) => isAhead(other, this)), 'by rank, then oldest first');
    }
    displaced = undefined;
    this.state = 'showing';
    if (this.isFleeting) remove(this);
  }

  for (const { name, index, place, rank, isFleeting } of steps) {
    const toast = toasts[index % toasts.length];
    if (name === 'add') {
      toasts.push({ onTurn, onDisplaced, isFleeting, isInUse: false, isUnseen: false });
      add(toasts.at(-1), place, rank);
    }
    if (name === 'remove' && toast) remove(toast);
    if (name === 'renew' && toast) add(toast, place, rank);
    if (name === 'turn') {
      for (const each of toasts) if (each.state !== 'ended') moveTo(each, place);
      queue.refresh(() => place);
    }
    if (name === 'use' && toast) toast.isInUse = !toast.isInUse;
    if (name === 'limit') limit = 1 + (index % 4);
    if (name === 'use' || name === 'limit') queue.advance();

    for (const each of places) {
      const [waiting, showing] = [inState(each, 'waiting'), inState(each, 'showing')];
      assert.equal(queue.countWaiting(each), waiting.length, 'none is lost');
      assert.ok(waiting.length === 0 || showing.length >= limit, 'none waits for nothing');
      const outranks = ({ rank }) => showing.some((other) => other.rank < rank && !other.isInUse);
      assert.ok(!waiting.some(outranks), 'none waits behind a lower rank');
    }
  }

  for (let next; (next = toasts.find(({ state }) => state === 'showing'));) remove(next);
  assert.ok(
    toasts.every(({ state }) => state === 'ended'),
    'each gets a turn in the end',
  );
}

const options = { seed: 20261223, numRuns: 500 };
const sequencesOf = (each) => fc.array(each, { maxLength: 40, size: 'max' });

test('each place shows plain toasts in order, up to its limit, and loses none', () => {
  fc.assert(fc.property(sequencesOf(step.map((each) => ({ ...each, rank: 0 }))), play), options);
});

test('urgent toasts displace others, which return by rank and then by age', () => {
  fc.assert(fc.property(sequencesOf(step), play), options);
});

test('10,000 toasts that each end in their turn do not overflow the stack', () => {
  const queue = new ToastQueue(() => 1, ignore);
  const first = { rank: 0, onTurn() {} };
  let turns = 0;
  queue.add(first, 'top');
  for (let index = 0; index < 10_000; index++) {
    const toast = {
      rank: 0,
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
