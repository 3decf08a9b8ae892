import { isSimulatedDom } from '../../platform/is-simulated.js';
import { onAbort } from '../../platform/lifetime.js';
import { animationsOf, transitionTimeOf } from '../../platform/style/animations.js';
import type { ToastPlace } from '../content.js';
import { isAlwaysExpanded } from '../defaults.js';
import type { ToastView } from '../view/toast-view.js';

/** The gap between toasts in an expanded stack, in px. */
const gap = 10;
/** How far a toast shows from behind the one in front of it, in px. */
const peek = 11;
const easing = 'cubic-bezier(0.2, 0.9, 0.3, 1)';

/** What the user is doing with a stack. */
interface StackUse {
  /** Whether the stack is hovered, tapped or focused. */
  isOpened: boolean;
  /** The toast under the pointer. It keeps its position while others come and go. */
  pinned: ToastView | undefined;
}

/**
 * The toasts in one position. The newest is at the screen's edge. The others are behind it, unless the user opens the
 * stack or one of them is urgent.
 */
export class ToastStack {
  readonly element = Object.assign(document.createElement('div'), { className: 'popup-toast-stack' });
  readonly edge: 'top' | 'bottom';
  /** From the screen's edge inwards. */
  #views: ToastView[] = [];
  readonly #count = Object.assign(document.createElement('div'), { className: 'popup-toast-count', dir: 'ltr' });
  readonly #heights = new WeakMap<Element, number>();
  /** Each toast's distance from the edge, while the stack is fanned out. */
  #offsets = new Map<ToastView, number>();
  readonly #resizes: ResizeObserver | undefined;
  readonly #onLayout: () => void;
  #use: StackUse = { isOpened: false, pinned: undefined };
  #isFannedOut = false;
  #restingHeight = 0;
  /** How far it has moved from its edge, in px. It is undefined until the stack has been measured. */
  #lift: number | undefined;

  constructor(place: ToastPlace, onLayout: () => void) {
    this.element.dataset['place'] = place;
    this.edge = place.startsWith('top') ? 'top' : 'bottom';
    this.#onLayout = onLayout;
    if (isSimulatedDom()) return;
    // A `ResizeObserver` reports before the frame is painted, so adding a toast does not have to force a layout.
    this.#resizes = new ResizeObserver((entries) => {
      for (const { target, borderBoxSize } of entries) this.#heights.set(target, borderBoxSize[0]?.blockSize ?? 0);
      this.#layOut();
    });
  }

  /** Its height in px when the user has not opened it. */
  get restingHeight(): number {
    return this.#restingHeight;
  }

  /** Moves the stack away from its edge of the screen. It does not move back from under the pointer. */
  setLift(lift: number): void {
    if (!this.#restingHeight) {
      this.#lift = undefined;
      return;
    }
    // Its first toast appears in the right place, instead of sliding there.
    this.element.style.transitionProperty = this.#lift === undefined ? 'none' : '';
    this.#lift = this.#use.isOpened ? Math.max(lift, this.#lift ?? 0) : lift;
    this.element.style.translate = this.#translateBy(Math.round(this.#lift));
  }

  setUse(use: StackUse): void {
    if (use.isOpened === this.#use.isOpened && use.pinned === this.#use.pinned) return;
    this.#use = use;
    this.#layOut();
  }

  /** Shows how many toasts wait, and fans the stack out or closes it if their ranks or the defaults have changed. */
  refresh(waiting: number): void {
    if (waiting === 0) this.#count.remove();
    else if (!this.#count.parentNode) this.element.append(this.#count);
    this.#count.textContent = `+${waiting}`;
    if (this.#isFannedOut !== this.#mustFanOut()) this.#layOut();
  }

  /** Shows a toast until `signal` aborts, and aborts `onScreen` when its exit is over. */
  add(view: ToastView, signal: AbortSignal, onScreen: AbortController): void {
    const { element, box } = view;
    const older = this.#views.find(({ arrival }) => arrival < view.arrival);
    const isAtEdge = !this.#use.pinned && older === this.#views[0];
    if (older || isAtEdge) this.element.insertBefore(element, older?.element ?? this.element.firstChild);
    else this.element.append(element);
    this.#views.splice(older && !this.#use.pinned ? this.#views.indexOf(older) : this.#views.length, 0, view);
    this.#resizes?.observe(box, { box: 'border-box' });
    // Not a transition, which would be cut short if the toast got another parent.
    const duration = transitionTimeOf(element);
    if (duration) element.animate([{ ...this.#hiddenLook(isAtEdge), offset: 0 }], { duration, easing });
    onAbort(signal, () => this.#leave(view, duration, onScreen));
  }

  /** A toast at the edge slides in and out. Any other only fades, so that it does not cross those in front of it. */
  #hiddenLook(isAtEdge: boolean): Keyframe {
    return isAtEdge ? { opacity: 0, transform: `translateY(${this.edge === 'top' ? -100 : 100}%)` } : { opacity: 0 };
  }

  #leave(view: ToastView, duration: number, onScreen: AbortController): void {
    const { element, box } = view;
    const isAtEdge = view === this.#views[0];
    this.#views = this.#views.filter((other) => other !== view);
    this.#heights.delete(box);
    if (this.#views.length > 0) this.#resizes?.unobserve(box);
    else this.#resizes?.disconnect();
    this.#layOut();
    element.inert = true;
    if (!duration || view.isUnseen) return onScreen.abort();
    const isSwiped = element.style.transform !== '';
    if (!isAtEdge) element.style.zIndex = '0';
    element.animate([this.#hiddenLook(isAtEdge && !isSwiped)], { duration: duration * 0.7, easing, fill: 'forwards' });
    void animationsOf(element).then(() => onScreen.abort());
  }

  #translateBy(distanceFromEdge: number): string {
    return `0 ${this.edge === 'top' ? distanceFromEdge : -distanceFromEdge}px`;
  }

  #mustFanOut(): boolean {
    return isAlwaysExpanded() || this.#views.some((view, depth) => depth > 0 && view.isUrgent);
  }

  #layOut(): void {
    const { isOpened, pinned } = this.#use;
    if (!pinned) this.#views.sort((a, b) => b.arrival - a.arrival);
    this.#isFannedOut = this.#mustFanOut();
    const heights = this.#views.map(({ box }) => this.#heights.get(box));
    const [front] = heights;
    const offsets = new Map<ToastView, number>();
    let stackHeight = 0;
    for (const [depth, view] of this.#views.entries()) {
      const isBehind = depth > 0 && !isOpened && !this.#isFannedOut;
      const height = isBehind ? front : heights[depth];
      const packedOffset = isBehind ? depth * peek : stackHeight + (depth > 0 ? gap : 0);
      const offset = Math.max(packedOffset, view === pinned ? (this.#offsets.get(view) ?? 0) : 0);
      if (!isBehind) offsets.set(view, offset);
      stackHeight = offset + (height ?? 0);
      view.element.toggleAttribute('data-behind', isBehind);
      Object.assign(view.element.style, {
        height: height ? `${height}px` : '',
        translate: this.#translateBy(offset),
        scale: isBehind ? Math.max(1 - depth * 0.05, 0.5) : 1,
        zIndex: this.#views.length - depth,
      });
    }
    this.#offsets = offsets;
    this.#restingHeight = this.#isFannedOut || !front ? stackHeight : front + (heights.length - 1) * peek;
    this.#count.style.translate = this.#translateBy(stackHeight);
    this.element.style.height = `${stackHeight}px`;
    this.#onLayout();
  }
}
