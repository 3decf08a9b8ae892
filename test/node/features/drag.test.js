import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { resized, withinReach } from '../../../dist/features/drag/boxes.js';
import {
  carryDuration,
  shouldDismissOnRelease,
  nearestStop,
  rubberBand,
  velocityOf,
} from '../../../dist/platform/drag/release.js';

const holds = (title, ...args) => test(title, () => fc.assert(fc.property(...args), { seed: 20261223, numRuns: 300 }));
const int = (min, max) => fc.integer({ min, max });
const stops = fc.uniqueArray(int(50, 900), { minLength: 1, maxLength: 5 }).map((list) => list.sort((a, b) => a - b));
const speed = int(-500, 500).map((hundredths) => hundredths / 100);
const release = fc.record({ length: int(0, 1000), speed });

holds('a panel that is let go at a stop stays there', stops, int(0, 4), (list, pick) => {
  const atRest = { length: list[pick % list.length], speed: 0 };
  assert.equal(nearestStop(atRest, list), pick % list.length);
  assert.equal(shouldDismissOnRelease(atRest, list[0]), false);
});

holds(
  'a release that is further in, or faster inwards, never ends further out',
  stops,
  release,
  int(0, 300),
  speed,
  (list, one, more, faster) => {
    const other = { length: one.length + more, speed: one.speed + Math.abs(faster) };
    const endOf = (each) => (shouldDismissOnRelease(each, list[0]) ? -1 : nearestStop(each, list));
    assert.ok(endOf(other) >= endOf(one));
  },
);

test('a flick carries on for 300 ms, and a slow pull dismisses past a third', () => {
  assert.deepEqual(
    [0, 0.5, 1.5].map((each) => nearestStop({ length: 120, speed: each }, [100, 300, 600])),
    [0, 1, 2],
  );
  assert.deepEqual(
    [201, 199].map((length) => shouldDismissOnRelease({ length, speed: 0 }, 300)),
    [false, true],
  );
});

holds('a panel follows between its ends, and resists past them', int(-2000, 2000), int(1, 50), (length, more) => {
  const shown = rubberBand(length, 100, 500);
  assert.ok(shown > 52 && shown < 548 && rubberBand(length + more, 100, 500) > shown);
  assert.equal(shown === length, length >= 100 && length <= 500);
});

holds('a steady pointer has its speed, and one that has paused has none', int(30, 90), int(4, 200), (step, gap) => {
  const samples = [0, 1, 2, 3].map((index) => ({ x: index * step, y: 0, time: index * gap }));
  assert.ok(Math.abs(velocityOf(samples, 3 * gap + 5).x - step / gap) < 1e-9);
  assert.deepEqual(velocityOf(samples, 3 * gap + 101), { x: 0, y: 0 });
});

holds(
  'a release is never carried on for longer than usual',
  int(-900, 900),
  speed,
  int(0, 500),
  (distance, pace, usual) => {
    const duration = carryDuration(distance, pace, usual);
    assert.ok(duration >= 0 && duration <= usual);
  },
);

const screen = { x: 0, y: 0, width: 800, height: 600 };
const offset = fc.record({ x: int(-2000, 2000), y: int(-2000, 2000) });
const box = fc.record({ x: int(0, 300), y: int(0, 200), width: int(160, 500), height: int(120, 400) });
const edges = fc.tuple(fc.constantFrom('left', 'right', 'neither'), fc.constantFrom('top', 'bottom', 'neither'));

holds("a moved panel's header stays on screen", box, offset, (panel, to) => {
  const { x, y } = withinReach({ ...panel, ...to }, screen);
  assert.ok(x >= 0 && x + panel.width <= 800 && y >= 0 && y <= 552);
});

holds(
  'resizing holds the other edges still, within the screen and the least size',
  box,
  edges,
  offset,
  (panel, pulled, by) => {
    const edgesOf = ({ x, y, width, height }) => ({ left: x, top: y, right: x + width, bottom: y + height });
    const after = resized(panel, pulled, by, screen);
    const { left, top, right, bottom } = edgesOf(after);
    assert.ok(after.width >= 160 && after.height >= 120 && left >= 0 && top >= 0 && right <= 800 && bottom <= 600);
    for (const [edge, place] of Object.entries(edgesOf(panel))) {
      if (!pulled.includes(edge)) assert.equal(edgesOf(after)[edge], place);
    }
  },
);
