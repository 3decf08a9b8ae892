// A lifetime is an AbortSignal. Each listener, timer and change to the page is tied to one, and is undone when it aborts.

import { attempt, report } from './report.js';

/** Each signal gets one listener for all its clean-ups, because in apps' jsdom tests Node warns of a leak from the eleventh. */
const cleanUpsBySignal = new WeakMap<AbortSignal, Set<{ run: () => void }>>();

function cleanUpsOf(signal: AbortSignal): Set<{ run: () => void }> {
  const known = cleanUpsBySignal.get(signal);
  if (known) return known;
  const cleanUps = new Set<{ run: () => void }>();
  const runAll = () => {
    const due = [...cleanUps];
    cleanUps.clear();
    for (const { run } of due) attempt(run);
  };
  cleanUpsBySignal.set(signal, cleanUps);
  signal.addEventListener('abort', runAll, { once: true });
  return cleanUps;
}

/**
 * Runs `cleanUp` when `signal` aborts, or now if it already has. One that throws does not stop the others. If `unless`
 * aborts first, the clean-up is forgotten, so that a long lifetime does not collect those of many short ones.
 */
export function onAbort(signal: AbortSignal, cleanUp: () => void, unless?: AbortSignal): void {
  if (signal.aborted) return void attempt(cleanUp);
  const cleanUps = cleanUpsOf(signal);
  const entry = { run: cleanUp };
  cleanUps.add(entry);
  if (unless) onAbort(unless, () => cleanUps.delete(entry));
}

const failureHandlers = new WeakMap<AbortSignal, (error: unknown) => void>();

/** Says who hears of an error in a listener, timer or watcher that hangs on this lifetime, or on one within it. */
export function onFailure(signal: AbortSignal, handler: (error: unknown) => void): void {
  failureHandlers.set(signal, handler);
}

/** Runs `action` on behalf of a lifetime. If it throws, the lifetime's failure handler hears of it, or else the page. */
export function runFor(signal: AbortSignal | undefined, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    const handle = (signal && failureHandlers.get(signal)) ?? report;
    handle(error);
  }
}

/** A lifetime that ends with any of the given ones, or sooner. */
export function lifetimeWithin(...signals: AbortSignal[]): AbortController {
  const lifetime = new AbortController();
  for (const signal of signals) {
    onAbort(signal, () => lifetime.abort(signal.reason), lifetime.signal);
    const handler = failureHandlers.get(signal);
    if (handler) onFailure(lifetime.signal, handler);
  }
  return lifetime;
}

/** Runs `action` after `ms`, unless the lifetime ends first. */
export function delay(ms: number, action: () => void, signal: AbortSignal): void {
  const waiting = new AbortController();
  const timer = setTimeout(() => {
    waiting.abort();
    runFor(signal, action);
  }, ms);
  onAbort(signal, () => clearTimeout(timer), waiting.signal);
}

/** How long to wait for a frame, in ms. A background tab paints none. */
const longestFrame = 200;

/** Runs `action` once the next frame is painted. It may run twice, so it must be harmless to repeat. */
export function afterPaint(action: () => void, signal: AbortSignal): void {
  if (typeof requestAnimationFrame === 'function') requestAnimationFrame(() => delay(0, action, signal));
  delay(longestFrame, action, signal);
}
