import { isSimulatedDom } from '../platform/is-simulated.js';
import { onAbort } from '../platform/lifetime.js';
import { animationsOf, transitionTimeOf } from '../platform/style/animations.js';
import type { ToastPlace } from './content.js';
import type { ToastView } from './toast-view.js';

/** The gap between toasts in an expanded stack, in px. */
const gap = 10;
/** How far a toast shows from behind the one in front of it, in px. */
const peek = 11;
const easing = 'cubic-bezier(0.2, 0.9, 0.3, 1)';

/** The toasts in one position. The newest is at the screen's edge. The others are behind it until the stack expands. */
export class ToastStack {
  readonly element = Object.assign(document.createElement('div'), { className: 'popup-toast-stack' });
  readonly edge: 'top' | 'bottom';
  /** Newest first. */
  #views: ToastView[] = [];
  readonly #heights = new WeakMap<Element, number>();
  readonly #resizes: ResizeObserver | undefined;
  readonly #onLayout: () => void;
  #isExpanded = false;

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

  setExpanded(isExpanded: boolean): void {
    if (isExpanded === this.#isExpanded) return;
    this.#isExpanded = isExpanded;
    this.#layOut();
  }

  /** Shows a toast until `signal` aborts. Resolves when it has gone from the screen. */
  async add(view: ToastView, signal: AbortSignal): Promise<void> {
    const { element, box } = view;
    const beyondEdge = { opacity: 0, transform: `translateY(${this.edge === 'top' ? -100 : 100}%)` };
    this.#views.unshift(view);
    this.element.prepend(element);
    this.#resizes?.observe(box, { box: 'border-box' });
    // Not a transition, which would be cut short if the toast got another parent.
    const duration = transitionTimeOf(element);
    if (duration) element.animate([{ ...beyondEdge, offset: 0 }], { duration, easing });

    await new Promise<void>((resolve) => {
      onAbort(signal, () => {
        this.#leave(view, duration, beyondEdge);
        resolve();
      });
    });
    await animationsOf(element);
    view.remove();
  }

  #leave(view: ToastView, duration: number, beyondEdge: Keyframe): void {
    const { element, box } = view;
    const isInFront = view === this.#views[0];
    this.#views = this.#views.filter((other) => other !== view);
    if (this.#views.length > 0) this.#resizes?.unobserve(box);
    else this.#resizes?.disconnect();
    this.#layOut();
    element.inert = true;
    if (!duration) return view.remove();
    const isSwiped = element.style.transform !== '';
    const end = isInFront && !isSwiped ? beyondEdge : { opacity: 0 };
    element.animate([end], { duration: duration * 0.7, easing, fill: 'forwards' });
  }

  #layOut(): void {
    const heights = this.#views.map(({ box }) => this.#heights.get(box));
    const [front] = heights;
    let stackHeight = 0;
    for (const [depth, { element }] of this.#views.entries()) {
      const isBehind = depth > 0 && !this.#isExpanded;
      const height = isBehind ? front : heights[depth];
      const gapBefore = depth > 0 ? gap : 0;
      const offset = isBehind ? depth * peek : stackHeight + gapBefore;
      stackHeight = offset + (height ?? 0);
      element.toggleAttribute('data-behind', isBehind);
      Object.assign(element.style, {
        height: height ? `${height}px` : '',
        translate: `0 ${this.edge === 'top' ? offset : -offset}px`,
        scale: isBehind ? Math.max(1 - depth * 0.05, 0.5) : 1,
        zIndex: this.#views.length - depth,
      });
    }
    this.element.style.height = `${stackHeight}px`;
    this.#onLayout();
  }
}
