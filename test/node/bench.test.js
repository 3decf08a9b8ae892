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
    { id: 'awaitable-popup', work: 30 },
    { id: 'awaitable-popup', hooks: 0 },
    { id: 'bare', work: 10 },
  ];
  assert.deepEqual(writeTargets({ closed }).split('\n').slice(4), [
    '| Closed popups against bare | 2.5× | 3.00× | **missed** |',
    '| Observers, timers and global listeners for each | 0 | 0 | holds |',
  ]);
});
