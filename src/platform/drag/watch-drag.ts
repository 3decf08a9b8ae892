import type { Axis, Coords } from '@floating-ui/dom';
import { isElement, matches } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';
import { capture, listen } from '../events/listen.js';
import { swallow } from '../events/swallow.js';
import { delay, lifetimeWithin, onAbort } from '../lifetime.js';
import { zoomOf } from '../style/zoom.js';
import { hasTurnedBack, velocityOf, type Sample } from './release.js';

/** A press that may become a drag. */
export interface Press {
  /** The elements from the event's target up to the surface, excluding the surface. */
  path: HTMLElement[];
  isFinger: boolean;
  clientX: number;
  clientY: number;
}

/** A drag that is under way. Offsets are from where it began. */
export interface Drag {
  move(offset: Coords): void;
  /** `turnedBack` says, for each axis, whether the pointer went much further and was brought back. */
  release(offset: Coords, velocity: Coords, turnedBack: Record<Axis, boolean>): void;
  cancel(): void;
}

/**
 * Decides from a press's movement whether it becomes a drag. If it returns `later`, it is called again on the next
 * move.
 */
export type Claim = (offset: Coords) => Drag | 'later' | 'never';

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** A press has to move this far, in px, before it has a direction. */
const dragThreshold = 4;

/** Elements that handle drags themselves, and popovers, which are inside the surface only in the DOM. */
const undraggable = '[data-popup-no-drag],[type=range],canvas,[popover]';

/** Elements that respond to a mouse press themselves. */
const controls = 'a[href],button,input,select,textarea,label,summary,[tabindex]:not(slot,[tabindex="-1"]),:read-write';

export function isOnControl({ path }: Press): boolean {
  return path.some((element) => matches(element, controls));
}

export function pressOf(event: Event, { clientX, clientY }: Point, surface: HTMLElement): Press {
  const whole = event.composedPath();
  return {
    path: whole.slice(0, whole.indexOf(surface)).filter(isElement),
    isFinger: 'touches' in event,
    clientX,
    clientY,
  };
}

/** One press, from its start to its end. */
class Gesture {
  readonly #controller: AbortController;
  readonly #claim: Claim;
  readonly #zoom: number;
  #samples: Sample[] = [];
  #drag: Drag | undefined;

  constructor(claim: Claim, zoom: number, signal: AbortSignal) {
    this.#claim = claim;
    this.#zoom = zoom;
    this.#controller = lifetimeWithin(signal);
    onAbort(this.signal, () => this.#drag?.cancel());
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get isDrag(): boolean {
    return this.#drag !== undefined;
  }

  get #offset(): Coords {
    const [first = { x: 0, y: 0 }] = this.#samples;
    const last = this.#samples.at(-1) ?? first;
    return { x: last.x - first.x, y: last.y - first.y };
  }

  move(event: Event, { clientX, clientY }: Point): void {
    if (this.signal.aborted) return;
    this.#samples.push({ x: clientX / this.#zoom, y: clientY / this.#zoom, time: event.timeStamp });
    const offset = this.#offset;
    if (!this.#drag && Math.hypot(offset.x, offset.y) >= dragThreshold) {
      const claimed = event.defaultPrevented ? 'never' : this.#claim(offset);
      if (claimed === 'never') this.cancel();
      else if (claimed === 'later') this.#samples = this.#samples.slice(-1);
      else this.#drag = claimed;
    }
    if (!this.#drag) return;
    if (event.cancelable) event.preventDefault();
    this.#drag.move(offset);
  }

  release(event: Event): void {
    const drag = this.#drag;
    this.#drag = undefined;
    this.#controller.abort();
    const turnedBack = { x: hasTurnedBack(this.#samples, 'x'), y: hasTurnedBack(this.#samples, 'y') };
    drag?.release(this.#offset, velocityOf(this.#samples, event.timeStamp), turnedBack);
  }

  cancel(): void {
    this.#controller.abort();
  }
}

/** Stops the click that follows a drag from activating the element under the pointer. */
function swallowClick(): void {
  const release = new AbortController();
  listen(window, 'click', swallow, release.signal, capture);
  listen(window, 'pointerdown', () => release.abort(), release.signal, capture);
  delay(0, () => release.abort(), release.signal);
}

/** Turns presses on `surface` into drags, by finger, mouse or pen. `onPress` returns `undefined` to ignore a press. */
export function watchDrag(
  surface: HTMLElement,
  onPress: (press: Press) => Claim | undefined,
  signal: AbortSignal,
): void {
  let gesture: Gesture | undefined;
  /** The gesture of a mouse or a pen. While it lasts, a touch is the user's palm, or the same pen reported again. */
  let pointerGesture: Gesture | undefined;
  const isPointerDown = () => pointerGesture?.signal.aborted === false;

  const begin = (event: Event, point: Point) => {
    gesture?.cancel();
    const press = pressOf(event, point, surface);
    const claim = press.path.some((element) => matches(element, undraggable)) ? undefined : onPress(press);
    gesture = claim && new Gesture(claim, zoomOf(surface), signal);
    gesture?.move(event, point);
    return gesture && { current: gesture, target: press.path[0] ?? surface };
  };

  // Touch uses touch events, because pointer events cannot stop the browser from turning a gesture into a scroll.
  const onTouchStart = (event: TouchEvent) => {
    if (isPointerDown()) return;
    const [finger] = event.touches;
    if (!finger || event.touches.length > 1) return gesture?.cancel();
    const begun = begin(event, finger);
    if (!begun) return;
    const { current, target } = begun;
    const onEnd = (end: TouchEvent) => {
      if (current.isDrag && end.cancelable) end.preventDefault(); // A short drag would click as well.
      current.release(end);
    };
    // The listeners go on the touched element, which receives `touchend` even if it has been removed from the page.
    listen(target, 'touchend', onEnd, current.signal);
    listen(target, 'touchcancel', () => current.cancel(), current.signal);
  };
  const onTouchMove = (event: TouchEvent) => {
    const [finger] = event.touches;
    if (isPointerDown()) {
      if (event.cancelable) event.preventDefault(); // Scrolling would cancel the pointer.
    } else if (finger && event.touches.length === 1) {
      gesture?.move(event, finger);
    } else {
      gesture?.cancel();
    }
  };

  const onPointerDown = (event: PointerEvent) => {
    const begun = event.pointerType !== 'touch' && event.button === 0 && begin(event, event);
    if (!begun) return;
    const { current, target } = begun;
    pointerGesture = current;
    // Without pointer capture, an iframe under the pointer would get the `pointerup`. Capture fails for a synthetic
    // event.
    if (event.isTrusted) unmasked(target).setPointerCapture(event.pointerId);
    // This keeps focus, and starts no selection. A double-click still selects its word.
    const onMouseDown = (down: MouseEvent) => {
      if (down.detail < 2) down.preventDefault();
    };
    const onUp = (up: PointerEvent) => {
      if (current.isDrag) swallowClick();
      current.release(up);
    };
    listen(surface, 'mousedown', onMouseDown, current.signal);
    const listenToThisPointer = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      listener: (own: PointerEvent) => void,
    ) => {
      const filter = (other: PointerEvent) => {
        if (other.pointerType === event.pointerType) listener(other);
      };
      listen(window, type, filter, current.signal, capture);
    };
    listenToThisPointer('pointermove', (move) => current.move(move, move));
    listenToThisPointer('pointerup', onUp);
    listenToThisPointer('pointercancel', () => current.cancel());
    listen(window, 'contextmenu', () => current.cancel(), current.signal, capture);
  };

  listen(surface, 'touchstart', onTouchStart, signal, { passive: true });
  listen(surface, 'touchmove', onTouchMove, signal, { passive: false });
  listen(surface, 'pointerdown', onPointerDown, signal);
}
