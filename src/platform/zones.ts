// Under zone.js, every listener and timer that is set up inside an Angular app triggers change detection for the whole
// app.

interface ZoneLike {
  run<T>(action: () => T): T;
}

type ZoneClass = Partial<Record<'root' | 'current', Partial<ZoneLike>>>;

const scope: typeof globalThis & { Zone?: ZoneClass | null } = globalThis;

const noZone: ZoneLike = { run: (action) => action() };

/** Whether this is a zone of zone.js. A page may have a class or an element of its own that is named `Zone`. */
function isZone(zone: Partial<ZoneLike> | undefined): zone is ZoneLike {
  return typeof zone?.run === 'function';
}

/** The zone that the caller is in, for calling back into. */
export function currentZone(): ZoneLike {
  const zone = scope.Zone?.current;
  return isZone(zone) ? zone : noZone;
}

/** Runs `action` in the root zone, so that neither it nor anything that it sets up triggers change detection. */
export function outsideZones<T>(action: () => T): T {
  const zone = scope.Zone?.root;
  return isZone(zone) ? zone.run(action) : action();
}
