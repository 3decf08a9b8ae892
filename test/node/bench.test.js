import assert from 'node:assert/strict';
import { test } from 'node:test';
import { interleave, median, quantile } from '../../tools/bench/samples.js';
import { writeTargets } from '../../tools/bench/targets.js';

test('the benchmark runs every case in each round, from another start', () => {
  assert.equal([...interleave([...'abcd'], 2)].flat().join(''), 'a0b0c0d0c1d1a1b1');
});

test('the benchmark takes quantiles by value, and between neighbours', () => {
  assert.deepEqual([median([100, 9, 20]), median([1, 2, 4, 50]), quantile([0, 10, 20], 0.25)], [20, 3, 5]);
});

test('the benchmark tells a miss from a target that holds, and leaves out what it did not measure', () => {
  const sample = (id, round, work) => ({ id, round, work });
  const closed = [40, 100, 50].flatMap((work, round) => [
    sample('awaitable-popup', round, work),
    sample('bare', round, 10 * (round + 1)),
  ]);
  const leaks = [{ id: 'awaitable-popup', nodes: 0, listeners: 2 }];
  assert.deepEqual(writeTargets({ closed, leaks }).split('\n').slice(4), [
    '| 1,000 closed popups, over bare | 3× | 4.00× (1.67–5.00) | **missed** |',
    '| Nodes left behind by any kind | 0 | 0 | holds |',
    '| Listeners left behind by any kind | 0 | 2 | **missed** |',
  ]);
});

test('the benchmark holds us against the best peer, with animations on and off, and leaves out first showings', () => {
  const sample = (id, isAnimated, work, isFirst = false) => ({
    id,
    round: 0,
    elements: 1000,
    isAnimated,
    isFirst,
    work,
  });
  const modal = [
    ...[
      sample('awaitable-popup', true, 10),
      sample('awaitable-popup', false, 10),
      sample('awaitable-popup', true, 99, true),
    ],
    ...[
      sample('shoelace', true, 20),
      sample('shoelace', false, 8),
      sample('ionic', true, 40),
      sample('ionic', false, 40),
    ],
  ];
  assert.deepEqual(writeTargets({ modal }).split('\n').slice(4), [
    '| Work on 1,000, modal, over the best peer | 1× | 0.50× (0.50–0.50) / 1.25× (1.25–1.25) | **missed** |',
  ]);
});
