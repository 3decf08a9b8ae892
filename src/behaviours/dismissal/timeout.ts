import { delay, onAbort } from '../../dom/lifetime.js';
import { withValue } from '../../dom/live.js';
import type { Recurring } from '../../dom/recurring.js';
import type { LiveSettings } from '../../model/settings.js';

/** A timer that is set for longer than this, in ms, fires at once. */
const longestTimer = 2 ** 31 - 1;

/** Calls `expire` once the panel has been on top for `timeout` in all. A new `timeout` starts the count again. */
export function countDown(
  settings: LiveSettings<'timeout'>,
  onTop: Recurring,
  expire: () => void,
  signal: AbortSignal,
): void {
  const countFrom = (timeout: number | undefined, untilChanged: AbortSignal) => {
    if (!timeout) return;
    let left = timeout;
    const onTime = () => {
      left = Infinity;
      expire();
    };
    onTop.during((counting) => {
      if (left > longestTimer) return;
      const start = performance.now();
      delay(left, onTime, counting);
      onAbort(counting, () => {
        left -= performance.now() - start;
      });
    }, untilChanged);
  };
  withValue(settings, 'timeout', countFrom, signal);
}
