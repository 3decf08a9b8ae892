import { onAbort } from '../platform/lifetime.js';
import { attempt } from '../platform/report.js';
import { pageWide } from './page-wide.js';

/** How many times `resetPopups()` repeats, in case an event handler shows another popup each time one closes. */
const maxRounds = 100;

const resets = pageWide('resets', () => new Set<() => void>());

/**
 * Features register their own reset here, so `resetPopups()` does not have to import them. Each runs once. It is
 * dropped without running if `signal` aborts first.
 */
export function onReset(reset: () => void, signal?: AbortSignal): void {
  resets.add(reset);
  if (signal) onAbort(signal, () => resets.delete(reset));
}

/** For your tests: ends every popup and toast at once, with no animation, and forgets defaults and messages. */
export function resetPopups(): void {
  for (let round = 0; round < maxRounds && resets.size > 0; round++) {
    const due = [...resets];
    resets.clear();
    due.forEach(attempt);
  }
}
