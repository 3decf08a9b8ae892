import type { ReactiveControllerHost } from 'lit';
import { lifetimeWithin, onAbort, runFor } from './lifetime.js';
import { outsideZones } from './zones.js';

/** Values that can change, with a way to watch for updates. */
export interface Live<T> {
  readonly current: T;
  /** Runs `effect` now, and after each update until `signal` aborts. */
  watch(effect: () => void, signal: AbortSignal): void;
}

/** A Lit element's properties, as live values. */
export function liveProperties<T extends ReactiveControllerHost>(element: T): Live<T> {
  return {
    current: element,
    watch(effect, signal) {
      const hostUpdated = () => {
        if (!signal.aborted) outsideZones(() => runFor(signal, effect));
      };
      const controller = { hostUpdated };
      element.addController(controller);
      onAbort(signal, () => element.removeController(controller));
      hostUpdated();
    },
  };
}

/** Runs `effect` now, and again whenever the named value changes. The signal of each run aborts before the next run. */
export function withValue<T, Name extends keyof T>(
  live: Live<T>,
  name: Name,
  effect: (value: T[Name], signal: AbortSignal) => void,
  signal: AbortSignal,
): void {
  let run: { value: T[Name]; controller: AbortController } | undefined;
  const check = () => {
    const value = live.current[name];
    if (run && run.value === value) return;
    run?.controller.abort();
    run = { value, controller: lifetimeWithin(signal) };
    effect(value, run.controller.signal);
  };
  live.watch(check, signal);
}

/** Runs `effect` for as long as a boolean value is true, and again each time that it becomes true. */
export function whileSet<Name extends string>(
  live: Live<Readonly<Record<NoInfer<Name>, boolean>>>,
  name: Name,
  effect: (signal: AbortSignal) => void,
  signal: AbortSignal,
): void {
  const follow = (isSet: boolean, untilChanged: AbortSignal) => {
    if (isSet) effect(untilChanged);
  };
  withValue(live, name, follow, signal);
}
