// Every effect hangs on an AbortSignal, and undoes itself when that aborts.

import type { ReactiveControllerHost } from 'lit';
import { attempt } from './errors.js';

/** One listener for each signal: Node warns of a leak from the eleventh, in users' jsdom tests. */
const undos = new WeakMap<AbortSignal, (() => void)[]>();

/** Runs `undo` when the lifetime ends, or now if it has. An undo that throws does not stop the rest. */
export function onAbort(signal: AbortSignal, undo: () => void): void {
  if (signal.aborted) attempt(undo);
  if (signal.aborted || undos.get(signal)?.push(undo)) return;
  const all = [undo];
  undos.set(signal, all);
  signal.addEventListener('abort', () => all.splice(0).forEach(attempt), { once: true });
}

/** Listens for as long as the lifetime lasts. */
export function listen<K extends string>(
  target: EventTarget | null | undefined,
  types: K | K[],
  listener: (event: K extends keyof WindowEventMap ? WindowEventMap[K] : Event) => unknown,
  signal?: AbortSignal,
  options: AddEventListenerOptions = {},
): void {
  for (const type of [types].flat() as K[]) {
    target?.addEventListener(type, listener as EventListener, options);
    // Not the `signal` option: jsdom refuses Node's own signals, which some test runners leave in place.
    if (signal) onAbort(signal, () => target?.removeEventListener(type, listener as EventListener, options));
  }
}

/** Listens ahead of the page's own handlers, so `stopPropagation` cannot hide an event. */
export const capture = { capture: true };

/** Runs `action` after `ms`, unless the lifetime ends first. */
export function delay(ms: number, action: () => void, signal: AbortSignal): void {
  const timer = setTimeout(action, ms);
  onAbort(signal, () => clearTimeout(timer));
}

/** Runs `action` once the next frame is painted. It may run twice, so it must be harmless to repeat. */
export function afterPaint(action: () => void, signal: AbortSignal): void {
  (globalThis as Partial<typeof globalThis>).requestAnimationFrame?.(() => delay(0, action, signal));
  delay(200, action, signal); // A background tab paints nothing.
}

/** Runs `effect` now and after each of the element's updates. */
export function onUpdate(element: ReactiveControllerHost, effect: () => void, signal: AbortSignal): void {
  const controller = { hostUpdated: () => signal.aborted || effect() };
  element.addController(controller);
  onAbort(signal, () => element.removeController(controller));
  controller.hostUpdated();
}

/** Runs `effect` now, and afresh whenever an update changes what `read` gives. Each run has its own lifetime. */
export function onChange<V>(
  element: ReactiveControllerHost,
  read: () => V,
  effect: (value: V, signal: AbortSignal) => void,
  signal: AbortSignal,
): void {
  let run: AbortController | undefined;
  let last: V;
  const check = () => {
    const value = read();
    if (run && value === last) return;
    run?.abort();
    run = new AbortController();
    effect((last = value), run.signal);
  };
  onUpdate(element, check, signal);
  onAbort(signal, () => run?.abort());
}

/**
 * Gives an event a default action, as the browser does: it runs after every handler, however far the event
 * travels, unless one of them prevented it. Call it while capturing.
 */
export function byDefault(event: Event, action: () => void): void {
  const path = event.composedPath();
  const dispatch = new AbortController();
  const finish = (seen: Event) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to see stopPropagation()
    const isLast = seen.cancelBubble || !seen.bubbles || seen.currentTarget === path.at(-1);
    if (seen !== event || !isLast) return;
    dispatch.abort();
    if (!event.defaultPrevented) action();
  };
  for (const target of path) listen(target, event.type, finish, dispatch.signal);
  delay(0, () => dispatch.abort(), dispatch.signal); // After stopImmediatePropagation() nothing else would.
}
