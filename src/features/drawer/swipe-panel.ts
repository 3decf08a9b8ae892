import type { Axis, Coords, Side } from '@floating-ui/dom';
import { dimensionsOf } from '../../core/layout/room.js';
import { clamp } from '../../platform/clamp.js';
import { isHandledByContent, wouldScroll } from '../../platform/drag/content-drags.js';
import {
  carryDuration,
  carryEasing,
  nearestStop,
  rubberBand,
  shouldDismissOnRelease,
} from '../../platform/drag/release.js';
import { watchDrag, type Claim, type Drag, type Press } from '../../platform/drag/watch-drag.js';
import { animationsOf, transitionTimeOf } from '../../platform/style/animations.js';
import { boxScaleOf } from '../../platform/style/zoom.js';
import { isSideways } from '../../shared/settings/placement.js';

/** The line along which a panel slides out of an edge. A length is how much of the panel is on screen, in px. */
export interface Track {
  /** The lengths at which the panel can rest, lowest first. */
  stops(): number[];
  /** The panel's width or height along the track, ignoring any translation. */
  layoutLength(): number;
  /** Prepares the panel for sliding, at the start of a drag. */
  grab?(): void;
  draw(length: number): void;
  /** Animates the panel to the stop with this index or, without one, back to where it last rested. */
  settle(stop?: number): void;
}

/** What `swipePanel` needs from its caller. */
interface SwipeCallbacks {
  canDismiss(): boolean;
  /** Requests a dismissal, and returns whether the popup was dismissed. */
  dismiss(): boolean;
  /** Whether a mouse can drag the panel from here. Anywhere else, dragging with a mouse selects text. */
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

/** Shifts a panel towards an edge. It uses a transform, which avoids layout work. */
export function slide(panel: HTMLElement, edge: Side, distance: number): void {
  const shift = `${towards(edge, { x: distance, y: distance })}px`;
  panel.style.translate = isSideways(edge) ? shift : `0 ${shift}`;
}

/** Stops a panel where it is, even during a transition. Returns how far it is shifted towards its edge. */
export function stopSliding(panel: HTMLElement, edge: Side): number {
  const moving = panel.getBoundingClientRect();
  Object.assign(panel.style, { transition: 'none', translate: 'none' });
  const { x, y } = panel.getBoundingClientRect();
  const distance = towards(edge, { x: moving.x - x, y: moving.y - y }) / boxScaleOf(panel);
  slide(panel, edge, distance);
  return distance;
}

/** The track of a panel that has one size. */
export function plainTrack(panel: HTMLElement, edge: Side): Track {
  let layoutLength = 0;
  const measure = () => {
    layoutLength = dimensionsOf(panel)[isSideways(edge) ? 'width' : 'height'];
    return layoutLength;
  };
  return {
    stops: () => [measure()],
    layoutLength: measure,
    draw: (length) => slide(panel, edge, layoutLength - length),
    settle: () => panel.style.removeProperty('translate'),
  };
}

/** Makes the panel's next transition start at the speed that the pointer had. */
function continueAtSpeed(panel: HTMLElement, distance: number, speed: number, usualDuration: number): void {
  panel.style.transition = '';
  panel.style.transitionDuration = `${carryDuration(distance, speed, usualDuration)}ms`;
  panel.style.transitionTimingFunction = carryEasing;
  queueMicrotask(() => {
    void animationsOf(panel).then(() => {
      if (panel.style.transitionProperty !== 'none') panel.style.transition = '';
    });
  });
}

function beginDrag(panel: HTMLElement, edge: Side, track: Track, callbacks: SwipeCallbacks): Drag {
  panel.style.transition = '';
  const usualDuration = transitionTimeOf(panel);
  const start = track.layoutLength() - stopSliding(panel, edge);
  track.grab?.();
  const stops = track.stops();
  const lowest = Math.min(...stops);
  const canDismiss = callbacks.canDismiss();
  const backdrop = callbacks.findBackdrop();
  const lengthAt = (offset: Coords) =>
    rubberBand(start - towards(edge, offset), canDismiss ? 0 : lowest, Math.max(...stops));
  const endDrag = () => {
    panel.style.transition = '';
    if (backdrop) Object.assign(backdrop.style, { transition: '', opacity: '' });
  };

  return {
    move(offset) {
      const length = lengthAt(offset);
      track.draw(length);
      if (backdrop) Object.assign(backdrop.style, { transition: 'none', opacity: clamp(length / lowest, 0, 1) });
    },
    release(offset, velocity, turnedBack) {
      const release = { length: lengthAt(offset), speed: -towards(edge, velocity) };
      const stop = nearestStop(release, stops);
      const isLeaving = canDismiss && !turnedBack[axisOf(edge)] && shouldDismissOnRelease(release, lowest);
      endDrag();
      continueAtSpeed(panel, (isLeaving ? 0 : (stops[stop] ?? 0)) - release.length, release.speed, usualDuration);
      if (!isLeaving) {
        track.settle(stop);
        return;
      }
      if (callbacks.dismiss()) panel.style.translate = '';
      else track.settle();
    },
    cancel() {
      endDrag();
      track.settle();
    },
  };
}

/**
 * Lets the user drag a panel along its track, by touch or with a mouse on its grip. Dragging far enough dismisses it.
 */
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
    if (isFixed || (!isGrip && (!press.isFinger || isHandledByContent(press.path, axis)))) return undefined;

    let hasScrolled = false;
    return (offset) => {
      const isAlongTrack = Math.abs(offset[axis]) >= Math.abs(offset[axis === 'x' ? 'y' : 'x']);
      const isClosing = towards(edge, offset) > 0;
      if (!isAlongTrack && press.isFinger) return hasScrolled ? 'later' : 'never';
      // The panel opens fully before its content scrolls. Once the content has scrolled back to its start, the same
      // gesture drags the panel.
      const canGrow = !isClosing && !hasScrolled && track.layoutLength() < Math.max(...track.stops()) - 1;
      const scrolls = !isGrip && !canGrow && wouldScroll(press.path, axis, offset[axis]);
      if (!scrolls && (isClosing || !hasScrolled)) return beginDrag(panel, edge, track, callbacks);
      hasScrolled = true;
      return 'later';
    };
  };
  watchDrag(panel, onPress, signal);
}
