import { clamp } from '../clamp.js';

// Where a drag ends. Lengths are in px, times in ms, and speeds in px per ms. It needs no DOM.

/** Where a pointer was, and when. */
export interface Sample {
  x: number;
  y: number;
  time: number;
}

/** A release along one line: how much of the panel is on screen, and how fast that is growing. */
interface Release {
  length: number;
  speed: number;
}

/** Velocity is measured over this much time before the release, so a pointer that has paused has none. */
const velocityWindow = 100;
/** A move shorter than this is treated as accidental, however fast it is. */
const minFlickDistance = 24;
/** The resting point is projected by continuing at the release speed for this long. */
const projectionTime = 300;
/** A panel is dismissed if its projected length falls short of its lowest stop by this fraction. */
const dismissFraction = 1 / 3;
/** A panel is also dismissed if it is below its lowest stop and is leaving at this speed or faster. */
const dismissSpeed = 0.5;
/** The furthest that a panel can be pulled past its end. */
const maxOverrun = 48;

/** How fast a pointer was moving when it was let go at `time`. The first sample is the press. */
export function velocityOf(samples: readonly Sample[], time: number): { x: number; y: number } {
  const [press] = samples;
  const last = samples.at(-1);
  const still = { x: 0, y: 0 };
  if (!press || !last || time - last.time > velocityWindow) return still;
  if (Math.hypot(last.x - press.x, last.y - press.y) < minFlickDistance) return still;
  const from = samples.find((sample) => sample !== last && last.time - sample.time <= velocityWindow) ?? samples.at(-2);
  const elapsed = from ? last.time - from.time : 0;
  return from && elapsed > 0 ? { x: (last.x - from.x) / elapsed, y: (last.y - from.y) / elapsed } : still;
}

/** Whether the user has changed their mind: the pointer went out along an axis, and has come back a third of the way. */
export function hasTurnedBack(samples: readonly Sample[], axis: 'x' | 'y'): boolean {
  const offsets = samples.map((sample) => sample[axis] - (samples[0]?.[axis] ?? 0));
  const last = offsets.at(-1) ?? 0;
  const distances = offsets.map((offset) => offset * Math.sign(last));
  const farthest = distances.reduce((most, distance) => Math.max(most, distance), 0);
  // A pointer that has come back and then set out again has not turned back.
  const nearestSince = distances
    .slice(distances.indexOf(farthest))
    .reduce((least, each) => Math.min(least, each), farthest);
  const isGoingOutAgain = Math.abs(last) - nearestSince >= minFlickDistance;
  return farthest - Math.abs(last) >= Math.max(farthest / 3, minFlickDistance) && !isGoingOutAgain;
}

/** The index of the stop that is nearest to the projected resting point. */
export function nearestStop({ length, speed }: Release, stops: readonly number[]): number {
  const distances = stops.map((stop) => Math.abs(stop - (length + speed * projectionTime)));
  return distances.indexOf(Math.min(...distances));
}

/** Whether a release takes the panel off the screen, given the length of its lowest stop. */
export function shouldDismissOnRelease({ length, speed }: Release, lowest: number): boolean {
  const isFlick = length < lowest && speed <= -dismissSpeed;
  return isFlick || length + speed * projectionTime < lowest * (1 - dismissFraction);
}

/**
 * Applies a rubber-band effect: the length follows the pointer between two limits, and meets growing resistance beyond
 * them.
 */
export function rubberBand(length: number, least: number, most: number): number {
  const within = clamp(length, least, most);
  const overrun = length - within;
  return within + (maxOverrun * overrun) / (Math.abs(overrun) + 3 * maxOverrun);
}

/** An easing that starts at three times its mean speed, and comes gently to rest. */
export const carryEasing = 'cubic-bezier(0.2, 0.6, 0.35, 1)';
const carrySlope = 3;
const minCarryDuration = 80;

/** How long `carryEasing` takes over a distance, if it is to start at the pointer's speed. At most `usual`. */
export function carryDuration(distance: number, speed: number, usual: number): number {
  const isTowards = distance * speed > 0;
  return isTowards ? Math.min(Math.max((carrySlope * distance) / speed, minCarryDuration), usual) : usual;
}
