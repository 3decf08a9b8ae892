// Every effect hangs on an AbortSignal, and undoes itself when that aborts.

import { attempt, report } from './report.js';

/** One listener for each signal: Node warns of a leak from the eleventh, in users' jsdom tests. */
const undosBySignal = new WeakMap<AbortSignal, (() => void)[]>();

/** Runs `undo` when the lifetime ends, or now if it has. An undo that throws does not stop the rest. */
export function onAbort(signal: AbortSignal, undo: () => void): void {
  const known = undosBySignal.get(signal);
  if (signal.aborted) {
    attempt(undo);
  } else if (known) {
    known.push(undo);
  } else {
    const undos = [undo];
    undosBySignal.set(signal, undos);
    signal.addEventListener('abort', () => undos.splice(0).forEach(attempt), { once: true });
  }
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
    onAbort(signal, () => lifetime.abort(signal.reason));
    const handler = failureHandlers.get(signal);
    if (handler) onFailure(lifetime.signal, handler);
  }
  return lifetime;
}

/** Runs `action` after `ms`, unless the lifetime ends first. */
export function delay(ms: number, action: () => void, signal: AbortSignal): void {
  const timer = setTimeout(() => runFor(signal, action), ms);
  onAbort(signal, () => clearTimeout(timer));
}

/** How long to wait for a frame, in ms. A background tab paints none. */
const longestFrame = 200;

/** Runs `action` once the next frame is painted. It may run twice, so it must be harmless to repeat. */
export function afterPaint(action: () => void, signal: AbortSignal): void {
  if (typeof requestAnimationFrame === 'function') requestAnimationFrame(() => delay(0, action, signal));
  delay(longestFrame, action, signal);
}
