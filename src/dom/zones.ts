// Under zone.js, every listener and timer that is set up inside an Angular app has the whole app checked for changes.

interface ZoneLike {
  run<T>(action: () => T): T;
}

declare const Zone: { root: ZoneLike; current: ZoneLike } | undefined;

const noZone: ZoneLike = { run: (action) => action() };

/** The zone that the caller is in, for calling back into. */
export function currentZone(): ZoneLike {
  return typeof Zone === 'undefined' ? noZone : Zone.current;
}

/** Runs `action` so that the app does not notice it, nor anything that it sets up. */
export function outsideZones<T>(action: () => T): T {
  return typeof Zone === 'undefined' ? action() : Zone.root.run(action);
}
