import { bodyElement } from '../../platform/document.js';
import { rootOf } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { listen } from '../../platform/events/listen.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { findVisualViewport, viewportHeight } from '../../platform/globals.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { onAbort } from '../../platform/lifetime.js';
import { px, zoomOf } from '../../platform/style/zoom.js';
import { topModal } from '../../shared/layers.js';
import { looksLikePopup } from '../../shared/popup-around.js';
import { wordsFor } from '../../shared/words/messages.js';
import { needsDarkScheme } from '../../ui/follow-dark-page.js';
import type { ToastPlace } from '../content.js';
import type { ToastView } from '../view/toast-view.js';
import { toastWords } from '../words.js';
import { avoidFooters } from './avoid-footers.js';
import { guardPresses } from './press-guard.js';
import { stayUsable } from './stay-usable.js';
import { swipeToast } from './swipe-toast.js';
import { ToastFocus } from './toast-focus.js';
import { ToastStack } from './toast-stack.js';
import { watchPointer, type PointerState } from './watch-pointer.js';

/** The app's own dialog may mistake these events for a backdrop click, because a toast is outside the dialog's box. */
const presses = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

/** What the region needs of the toaster. */
interface RegionCallbacks {
  countWaiting(place: ToastPlace): number;
  onResize(): void;
  onRemoved(): void;
}

/** The one element that holds the toasts on screen. It is in the page only while there are some. */
export class ToastRegion {
  readonly #element = Object.assign(document.createElement('div'), { className: 'popup-toasts' });
  readonly #lifetime = new AbortController();
  readonly #stacks = new Map<ToastPlace, ToastStack>();
  /** Oldest first. */
  #views: ToastView[] = [];
  readonly #toaster: RegionCallbacks;
  readonly #focus: ToastFocus;
  readonly #recheckPointer: () => void;
  readonly #discardInputOn = guardPresses(this.#lifetime.signal);
  readonly #avoidFooters = avoidFooters(this.#element, () => this.#stacks.values(), this.#lifetime.signal);
  #isOnDarkPage = needsDarkScheme(bodyElement(), bodyElement());
  #pointer: PointerState = { pointed: undefined, toast: undefined, tapped: undefined };
  #isBlocked = false;
  /** How many toasts are on screen, with those that are leaving. */
  #drawn = 0;

  constructor(toaster: RegionCallbacks) {
    this.#toaster = toaster;
    const element = this.#element;
    const { signal } = this.#lifetime;
    if (!isSimulatedDom()) element.setAttribute('popover', 'manual');
    element.setAttribute('role', 'region');
    element.setAttribute('aria-label', wordsFor(toastWords, bodyElement()).notifications);
    element.setAttribute('data-never-first', '');
    element.setAttribute('data-popup-fixed', '');
    this.#focus = new ToastFocus(element, () => this.#views, signal);
    this.#recheckPointer = watchPointer((pointer) => {
      this.#pointer = pointer;
      this.#syncWithUser();
    }, signal);

    const callbacks = {
      findToast: () => this.#views.at(-1)?.element,
      onMoved: () => this.#views.forEach((view) => view.onConnected()),
      onPoll: (isBlocked: boolean) => {
        this.#isBlocked = isBlocked;
        this.#avoidFooters();
        this.#isOnDarkPage = needsDarkScheme(bodyElement(), bodyElement());
        this.#views.forEach((view) => this.#applyColorScheme(view));
        this.#syncWithUser();
      },
    };
    stayUsable(element, callbacks, signal);
    this.#avoidKeyboard();
    listen(findVisualViewport(), ['resize', 'scroll'], () => this.#avoidKeyboard(), signal);
    listen(window, 'resize', () => toaster.onResize(), signal);
    listen(element, ['focusin', 'focusout'], () => this.#syncWithUser(), signal);
    listen(document, 'visibilitychange', () => this.#syncWithUser(), signal);
    listen(element, presses, (event) => this.#keepFromDialog(event), signal);
    onAbort(signal, () => {
      element.remove();
      toaster.onRemoved();
    });
  }

  /** Shows a toast until `signal` aborts. */
  show(view: ToastView, place: ToastPlace, signal: AbortSignal): void {
    const stack = this.#stacks.get(place) ?? new ToastStack(place, () => this.#onStackLayout());
    if (!this.#stacks.has(place)) this.#element.append(stack.element);
    this.#stacks.set(place, stack);
    this.#views = [...this.#views, view].sort((a, b) => a.arrival - b.arrival);
    this.#drawn++;
    const onScreen = view.enterScreen(this.#lifetime.signal);
    onAbort(onScreen.signal, () => this.#onToastGone());
    this.#applyColorScheme(view);
    view.onDraw = (isRestart) => {
      this.#applyColorScheme(view);
      if (isRestart) this.#discardInputOn(view.element);
    };
    onAbort(signal, () => {
      this.#views = this.#views.filter((other) => other !== view);
      view.onDraw = undefined;
      view.setPaused(true);
      this.#discardInputOn(view.element);
      this.#focus.release(view.element);
    });
    stack.add(view, signal, onScreen);
    onAbort(signal, () => this.#syncWithUser());
    swipeToast(view.element, stack.edge, () => view.callbacks.end('swipe'), signal);
    view.onConnected();
    this.#syncWithUser();
  }

  /** Call it when the queue or the defaults have changed. */
  refresh(): void {
    for (const [place, stack] of this.#stacks) stack.refresh(this.#toaster.countWaiting(place));
  }

  /** Takes it out of the page at once. */
  remove(): void {
    this.#lifetime.abort();
  }

  #onStackLayout(): void {
    this.#avoidFooters();
    this.#recheckPointer();
  }

  #onToastGone(): void {
    this.#drawn--;
    // A toast that was waiting may be about to take its place.
    queueMicrotask(() => {
      if (this.#drawn === 0) this.remove();
    });
  }

  #applyColorScheme({ element, isPlain }: ToastView): void {
    this.#element.toggleAttribute('data-dark', this.#isOnDarkPage);
    element.style.colorScheme = this.#isOnDarkPage && isPlain ? 'dark' : '';
  }

  /**
   * Expands the stack that is hovered, tapped or focused. Pauses every toast's timer while the user is pointing at or
   * focused in the toasts, or cannot see them.
   */
  #syncWithUser(): void {
    const focused = activeElement(rootOf(this.#element));
    for (const stack of this.#stacks.values()) {
      const { pointed, toast, tapped } = this.#pointer;
      stack.setUse({
        isOpened: stack.element === pointed || stack.element === tapped || contains(stack.element, focused),
        pinned: stack.element === pointed ? this.#views.find(({ element }) => element === toast) : undefined,
      });
    }
    // The pointer state is read again, because expanding may have moved the toasts from under the pointer.
    const isInUse = this.#pointer.pointed !== undefined || contains(this.#element, focused);
    const isUnseen = this.#isBlocked || (unmasked(document).hidden && !isSimulatedDom());
    for (const view of this.#views) {
      view.isInUse = view.element === this.#pointer.toast || contains(view.element, focused);
      view.setPaused(isInUse || isUnseen);
    }
  }

  /** Fits the region to the part of the screen that an on-screen keyboard does not cover. */
  #avoidKeyboard(): void {
    const viewport = findVisualViewport();
    const isSqueezed = viewport?.scale === 1 && viewport.height < viewportHeight() - 1;
    const zoom = isSqueezed ? zoomOf(this.#element) : 1;
    this.#element.style.top = isSqueezed ? px(viewport.offsetTop / zoom) : '';
    this.#element.style.height = isSqueezed ? px(viewport.height / zoom) : '';
  }

  #keepFromDialog(event: Event): void {
    const modal = topModal();
    if (modal && !looksLikePopup(modal)) event.stopPropagation();
  }
}
