// Each listener, timer and change to the page is tied to an `AbortSignal`, and is undone when that signal aborts.

import { attempt, report } from './report.js';

/**
 * Each signal gets one listener for all its clean-ups, because in apps' jsdom tests Node warns of a leak from the
 * eleventh.
 */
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
 * aborts first, the clean-up is forgotten, so that a long-lived signal does not accumulate the clean-ups of many
 * short-lived ones.
 */
export function onAbort(signal: AbortSignal, cleanUp: () => void, unless?: AbortSignal): void {
  if (signal.aborted) return void attempt(cleanUp);
  const cleanUps = cleanUpsOf(signal);
  const entry = { run: cleanUp };
  cleanUps.add(entry);
  if (unless) onAbort(unless, () => cleanUps.delete(entry));
}

const failureHandlers = new WeakMap<AbortSignal, (error: unknown) => void>();

/**
 * Sets the handler for errors in the listeners, timers and watchers that are tied to `signal`, or to a signal derived
 * from it.
 */
export function onFailure(signal: AbortSignal, handler: (error: unknown) => void): void {
  failureHandlers.set(signal, handler);
}

/**
 * Runs `action`. If it throws, the error goes to the `onFailure` handler of `signal`, or is reported if there is none.
 */
export function runFor(signal: AbortSignal | undefined, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    const handle = (signal && failureHandlers.get(signal)) ?? report;
    handle(error);
  }
}

/**
 * Returns a controller that aborts when any of `signals` does, and can also be aborted alone. It inherits their
 * `onFailure` handler.
 */
export function lifetimeWithin(...signals: AbortSignal[]): AbortController {
  const child = new AbortController();
  for (const signal of signals) {
    onAbort(signal, () => child.abort(signal.reason), child.signal);
    const handler = failureHandlers.get(signal);
    if (handler) onFailure(child.signal, handler);
  }
  return child;
}

/** Runs `action` after `ms`, unless `signal` aborts first. */
export function delay(ms: number, action: () => void, signal: AbortSignal): void {
  const waiting = new AbortController();
  const timer = setTimeout(() => {
    waiting.abort();
    runFor(signal, action);
  }, ms);
  onAbort(signal, () => clearTimeout(timer), waiting.signal);
}

/** Runs `action` before the next frame is painted, unless `signal` aborts first. */
export function beforeNextFrame(action: () => void, signal: AbortSignal): void {
  requestAnimationFrame(() => {
    if (!signal.aborted) runFor(signal, action);
  });
}

/** How long to wait for a frame, in ms. A background tab paints none. */
const maxFrameWait = 200;

/** Runs `action` once the next frame is painted. */
export function afterPaint(action: () => void, signal: AbortSignal): void {
  const waiting = lifetimeWithin(signal);
  const runOnce = () => {
    waiting.abort();
    action();
  };
  if (typeof requestAnimationFrame === 'function') requestAnimationFrame(() => delay(0, runOnce, waiting.signal));
  delay(maxFrameWait, runOnce, waiting.signal);
}
