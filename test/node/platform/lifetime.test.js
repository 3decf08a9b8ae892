import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as nextTask } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { delay, lifetimeWithin } from '../../../dist/platform/lifetime.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('a long lifetime keeps nothing of the short ones and the timers that have ended within it', async () => {
  const long = new AbortController();
  const stillRunning = lifetimeWithin(long.signal);
  const refs = await new Promise((resolve) => {
    const short = lifetimeWithin(long.signal);
    short.abort();
    const action = () => resolve([new WeakRef(short), new WeakRef(action)]);
    delay(0, action, long.signal);
  });
  await nextTask();
  collectGarbage();
  assert.deepEqual(
    refs.map((ref) => ref.deref()),
    [undefined, undefined],
  );
  long.abort();
  assert.equal(stillRunning.signal.aborted, true);
});
