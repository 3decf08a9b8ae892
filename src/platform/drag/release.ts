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

/** A pointer's speed is that of its moves in this last stretch of time. So one that has paused has none. */
const recentTime = 100;
/** However fast, a move shorter than this is a slip. */
const shortestFlick = 24;
/** How long a release is carried on by its speed. */
const carryTime = 300;
/** A panel goes once it is carried this share of the way out from its lowest stop. */
const enoughShare = 1 / 3;
/** It also goes if it is on its way out at this speed. */
const enoughSpeed = 0.5;
/** The furthest that a panel can be pulled past its end. */
const mostOverrun = 48;

/** How fast a pointer was moving when it was let go at `time`. The first sample is the press. */
export function velocityOf(samples: readonly Sample[], time: number): { x: number; y: number } {
  const [press] = samples;
  const last = samples.at(-1);
  const still = { x: 0, y: 0 };
  if (!press || !last || time - last.time > recentTime) return still;
  if (Math.hypot(last.x - press.x, last.y - press.y) < shortestFlick) return still;
  const from = samples.find((sample) => sample !== last && last.time - sample.time <= recentTime) ?? samples.at(-2);
  const elapsed = from ? last.time - from.time : 0;
  return from && elapsed > 0 ? { x: (last.x - from.x) / elapsed, y: (last.y - from.y) / elapsed } : still;
}

/** The index of the stop that is nearest to where a release is carried. */
export function nearestStop({ length, speed }: Release, stops: readonly number[]): number {
  const distances = stops.map((stop) => Math.abs(stop - (length + speed * carryTime)));
  return distances.indexOf(Math.min(...distances));
}

/** Whether a release takes the panel off the screen, given the length of its lowest stop. */
export function isThrownOut({ length, speed }: Release, lowest: number): boolean {
  const isFlick = length < lowest && speed <= -enoughSpeed;
  return isFlick || length + speed * carryTime < lowest * (1 - enoughShare);
}

/** A length that follows the pointer between two ends, and past them ever less. */
export function resisted(length: number, least: number, most: number): number {
  const within = clamp(length, least, most);
  const overrun = length - within;
  return within + (mostOverrun * overrun) / (Math.abs(overrun) + 3 * mostOverrun);
}

/** An easing that starts at three times its mean speed, and comes gently to rest. */
export const carryEasing = 'cubic-bezier(0.2, 0.6, 0.35, 1)';
const carrySlope = 3;
const shortestCarry = 80;

/** How long `carryEasing` takes over a distance, if it is to start at the pointer's speed. At most `usual`. */
export function carryDuration(distance: number, speed: number, usual: number): number {
  const isTowards = distance * speed > 0;
  return isTowards ? Math.min(Math.max((carrySlope * distance) / speed, shortestCarry), usual) : usual;
}
