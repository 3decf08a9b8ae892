import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Slot } from '../../../dist/core/host/slot.js';

/** The rules, said another way: one list in the order of showing, where each entry knows how deep it is. */
class Model {
  list = [];

  request(id, mode, isAsking) {
    const [top] = this.list;
    if (mode === 'auto') mode = isAsking ? 'stack' : 'queue';
    if (!top || mode === 'stack') this.list.unshift({ id, depth: (top?.depth ?? 0) + 1, hasShown: true });
    else if (mode === 'replace') top.id = id;
    else if (mode === 'reject') return 'busy';
    else this.list.splice(this.list.findLastIndex(({ depth }) => depth === top.depth) + 1, 0, { id, depth: top.depth });
    return undefined;
  }

  release(id) {
    this.list = this.list.filter((entry) => entry.id !== id);
    if (this.list[0]) this.list[0].hasShown = true;
  }

  stateOf(id) {
    const index = this.list.findIndex((entry) => entry.id === id);
    if (index < 1) return index ? 'ended' : 'open';
    return this.list[index].hasShown ? 'suspended' : 'waiting';
  }
}

const mode = fc.constantFrom('auto', 'queue', 'stack', 'replace', 'reject');
const action = fc.oneof(fc.record({ mode, isAsking: fc.boolean() }), fc.record({ release: fc.nat() }));
/** An action, and what handlers do while the slot is still telling of it. */
const step = fc.tuple(action, fc.array(action, { maxLength: 3 }));

function play(steps) {
  const [slot, model, items] = [new Slot(), new Model(), []];
  let reactions = [];

  function act({ mode, isAsking, release }) {
    if (release !== undefined) {
      const { id } = model.list[release % model.list.length] ?? {};
      if (id === undefined) return;
      model.release(id);
      slot.release(items[id]);
      return;
    }
    const item = { id: items.length, isAsking, endings: 0, mayHaveOpened: (other) => other.isAsking, onSlotChange };
    items.push(item);
    item.refusal = model.request(item.id, mode, isAsking);
    assert.equal(slot.request(item, mode), item.refusal);
  }

  function onSlotChange(state) {
    assert.notEqual(this.state, 'ended');
    this.state = state;
    if (state === 'ended') this.endings++;
    assert.ok(items.filter((item) => item.state === 'open').length <= 1);
    if (reactions.length) act(reactions.shift());
  }

  const ids = (list) => list.map(({ id }) => id);
  for (const [first, later] of steps) {
    reactions = [...later];
    act(first);
    for (const { id, state, refusal } of items) assert.equal(state, refusal ? undefined : model.stateOf(id));
    assert.equal(slot.current?.id, model.list[0]?.id);
    assert.deepEqual(ids(slot.waiting), ids(model.list.filter(({ hasShown }) => !hasShown)));
    assert.deepEqual(ids(slot.stack), ids(model.list.filter(({ hasShown }) => hasShown)).reverse());
  }
  reactions = [];
  while (model.list.length) act({ release: 0 });
  for (const { endings, refusal } of items) assert.equal(endings, refusal ? 0 : 1);
}

test('every request ends exactly once, at most one shows, and order holds', () => {
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: 'max' }), play), { seed: 20261221, numRuns: 2000 });
});

test('10,000 requests that each end as they open drain without recursion', () => {
  const slot = new Slot();
  let [depth, deepest, calls] = [0, 0, 0];
  function onSlotChange(state) {
    calls++;
    deepest = Math.max(deepest, ++depth);
    if (state === 'open') slot.release(this);
    depth--;
  }
  const first = { onSlotChange() {} };
  slot.request(first, 'queue');
  for (let count = 0; count < 10_000; count++) slot.request({ onSlotChange }, 'queue');
  assert.equal(slot.request({ onSlotChange }, 'queue'), 'limit');
  slot.release(first);
  assert.deepEqual([deepest, calls, slot.current], [1, 30_000, undefined]);
});
