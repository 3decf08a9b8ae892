import assert from 'node:assert/strict';
import { test } from 'node:test';
import { interleave, median, quantile } from '../../tools/bench/samples.js';
import { writeTargets } from '../../tools/bench/targets.js';

test('the benchmark runs every case in each round, from another start', () => {
  assert.equal([...interleave([...'abcd'], 2)].join(''), 'abcdcdab');
});

test('the benchmark takes quantiles by value, and between neighbours', () => {
  assert.deepEqual([median([100, 9, 20]), median([1, 2, 4, 50]), quantile([0, 10, 20], 0.25)], [20, 3, 5]);
});

test('the benchmark tells a miss from a target that holds, and leaves out what it did not measure', () => {
  const closed = [
    { id: 'awaitable-popup', work: 40 },
    { id: 'awaitable-popup', hooks: 0 },
    { id: 'bare', work: 10 },
  ];
  assert.deepEqual(writeTargets({ closed }).split('\n').slice(4), [
    '| 1,000 closed popups, against bare | 3× | 4.00× | **missed** |',
    '| Observers, timers and global listeners for each | 0 | 0 | holds |',
  ]);
});

test('the benchmark holds us against the best peer, with animations on and off, and leaves out first showings', () => {
  const sample = (id, isAnimated, work, isFirst = false) => ({ id, elements: 1000, isAnimated, isFirst, work });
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
    '| Work, modal, on 1,000, against the best peer | 1× | 0.50× / 1.25× | **missed** |',
  ]);
});
