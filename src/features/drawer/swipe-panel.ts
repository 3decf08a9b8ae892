import type { Axis, Coords, Side } from '@floating-ui/dom';
import { dimensionsOf } from '../../core/layout/room.js';
import { clamp } from '../../platform/clamp.js';
import { isKeptByContent, wouldScroll } from '../../platform/drag/content-drags.js';
import { carryDuration, carryEasing, isThrownOut, nearestStop, resisted } from '../../platform/drag/release.js';
import { watchDrag, type Claim, type Drag, type Press } from '../../platform/drag/watch-drag.js';
import { animationsOf, transitionTimeOf } from '../../platform/style/animations.js';
import { boxScaleOf } from '../../platform/style/zoom.js';
import { isSideways } from '../../shared/settings/placement.js';

/** The line along which a panel slides out of an edge. A length is how much of the panel is on screen, in px. */
export interface Track {
  /** The lengths at which it rests, lowest first. */
  stops(): number[];
  /** The length that it is laid out at. */
  laidOut(): number;
  /** Readies it to slide. */
  grab?(): void;
  draw(length: number): void;
  /** Sends it to a stop, or with none back to where it rested. */
  settle(stop?: number): void;
}

/** What `swipePanel` asks and tells. */
interface SwipeCallbacks {
  canDismiss(): boolean;
  /** Says whether the popup has gone. */
  dismiss(): boolean;
  /** Whether a mouse can pull from here. It selects text anywhere else. */
  isGrip(press: Press): boolean;
  findBackdrop(): HTMLElement | undefined;
}

function axisOf(edge: Side): Axis {
  return isSideways(edge) ? 'x' : 'y';
}

/** How far a move goes towards an edge. */
function towards(edge: Side, move: Coords): number {
  return move[axisOf(edge)] * (edge === 'left' || edge === 'top' ? -1 : 1);
}

/** Shifts a panel towards an edge. A transform, so that nothing is laid out. */
export function slide(panel: HTMLElement, edge: Side, distance: number): void {
  const shift = `${towards(edge, { x: distance, y: distance })}px`;
  panel.style.translate = isSideways(edge) ? shift : `0 ${shift}`;
}

/** Stops a panel where it is, even in the middle of a transition, and gives how far towards its edge that is. */
export function halt(panel: HTMLElement, edge: Side): number {
  const moving = panel.getBoundingClientRect();
  Object.assign(panel.style, { transition: 'none', translate: 'none' });
  const { x, y } = panel.getBoundingClientRect();
  const distance = towards(edge, { x: moving.x - x, y: moving.y - y }) / boxScaleOf(panel);
  slide(panel, edge, distance);
  return distance;
}

/** The track of a panel that has one size. */
export function plainTrack(panel: HTMLElement, edge: Side): Track {
  let laidOut = 0;
  const measure = () => {
    laidOut = dimensionsOf(panel)[isSideways(edge) ? 'width' : 'height'];
    return laidOut;
  };
  return {
    stops: () => [measure()],
    laidOut: measure,
    draw: (length) => slide(panel, edge, laidOut - length),
    settle: () => panel.style.removeProperty('translate'),
  };
}

/** Has the panel's next transition take over at the pointer's speed. */
function carryOn(panel: HTMLElement, distance: number, speed: number, usual: number): void {
  panel.style.transition = '';
  panel.style.transitionDuration = `${carryDuration(distance, speed, usual)}ms`;
  panel.style.transitionTimingFunction = carryEasing;
  queueMicrotask(() => {
    void animationsOf(panel).then(() => {
      if (panel.style.transitionProperty !== 'none') panel.style.transition = '';
    });
  });
}

function beginPull(panel: HTMLElement, edge: Side, track: Track, callbacks: SwipeCallbacks): Drag {
  panel.style.transition = '';
  const usual = transitionTimeOf(panel);
  const start = track.laidOut() - halt(panel, edge);
  track.grab?.();
  const stops = track.stops();
  const lowest = Math.min(...stops);
  const canDismiss = callbacks.canDismiss();
  const backdrop = callbacks.findBackdrop();
  const lengthAt = (offset: Coords) =>
    resisted(start - towards(edge, offset), canDismiss ? 0 : lowest, Math.max(...stops));
  const letGo = () => {
    panel.style.transition = '';
    if (backdrop) Object.assign(backdrop.style, { transition: '', opacity: '' });
  };

  return {
    move(offset) {
      const length = lengthAt(offset);
      track.draw(length);
      if (backdrop) Object.assign(backdrop.style, { transition: 'none', opacity: clamp(length / lowest, 0, 1) });
    },
    release(offset, velocity) {
      const release = { length: lengthAt(offset), speed: -towards(edge, velocity) };
      const stop = nearestStop(release, stops);
      const isLeaving = canDismiss && isThrownOut(release, lowest);
      letGo();
      carryOn(panel, (isLeaving ? 0 : (stops[stop] ?? 0)) - release.length, release.speed, usual);
      if (!isLeaving) {
        track.settle(stop);
        return;
      }
      if (callbacks.dismiss()) panel.style.translate = '';
      else track.settle();
    },
    cancel() {
      letGo();
      track.settle();
    },
  };
}

/** Lets a finger pull a panel along its track, or a mouse by its grip. Pulled far enough out, it is dismissed. */
export function swipePanel(
  panel: HTMLElement,
  edge: Side,
  track: Track,
  callbacks: SwipeCallbacks,
  signal: AbortSignal,
): void {
  const axis = axisOf(edge);

  const onPress = (press: Press): Claim | undefined => {
    const isGrip = callbacks.isGrip(press);
    const isFixed = !callbacks.canDismiss() && track.stops().length < 2;
    if (isFixed || (!isGrip && (!press.isFinger || isKeptByContent(press.path, axis)))) return undefined;

    let hasScrolled = false;
    return (offset) => {
      const isAlong = Math.abs(offset[axis]) >= Math.abs(offset[axis === 'x' ? 'y' : 'x']);
      const isOutwards = towards(edge, offset) > 0;
      if (!isAlong && press.isFinger) return hasScrolled ? 'later' : 'never';
      // The panel opens fully before its content scrolls. Content that has come to its start hands over to the panel.
      const canGrow = !isOutwards && !hasScrolled && track.laidOut() < Math.max(...track.stops()) - 1;
      const scrolls = !isGrip && !canGrow && wouldScroll(press.path, axis, offset[axis]);
      if (!scrolls && (isOutwards || !hasScrolled)) return beginPull(panel, edge, track, callbacks);
      hasScrolled = true;
      return 'later';
    };
  };
  watchDrag(panel, onPress, signal);
}
