import { bodyElement } from '../platform/document.js';
import { rootOf } from '../platform/dom/nodes.js';
import { contains } from '../platform/dom/tree.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { listen } from '../platform/events/listen.js';
import { activeElement } from '../platform/focus/focus.js';
import { findVisualViewport, viewportHeight } from '../platform/globals.js';
import { isSimulatedDom } from '../platform/is-simulated.js';
import { onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { px, zoomOf } from '../platform/style/zoom.js';
import { topModal } from '../shared/layers.js';
import { looksLikePopup } from '../shared/popup-around.js';
import { wordsFor } from '../shared/words/messages.js';
import { needsDarkScheme } from '../ui/follow-dark-page.js';
import type { ToastPlace } from './content.js';
import { stayUsable } from './stay-usable.js';
import { swipeToast } from './swipe-toast.js';
import { ToastFocus } from './toast-focus.js';
import { ToastStack } from './toast-stack.js';
import type { ToastView } from './toast-view.js';
import { watchPointer, type PointerState } from './watch-pointer.js';
import { toastWords } from './words.js';

/** The app's own dialog may mistake these events for a backdrop click, because a toast is outside the dialog's box. */
const presses = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

/** The one element that holds the toasts on screen. It is in the page only while there are some. */
export class ToastRegion {
  readonly #element = Object.assign(document.createElement('div'), { className: 'popup-toasts' });
  readonly #lifetime = new AbortController();
  readonly #stacks = new Map<ToastPlace, ToastStack>();
  /** Oldest first. */
  readonly #views = new Set<ToastView>();
  readonly #focus: ToastFocus;
  readonly #recheckPointer: () => void;
  readonly #isOnDarkPage = needsDarkScheme(bodyElement(), bodyElement());
  #pointer: PointerState = { pointed: undefined, tapped: undefined };
  #isBlocked = false;
  /** How many toasts are on screen, with those that are leaving. */
  #drawn = 0;

  constructor() {
    const element = this.#element;
    const { signal } = this.#lifetime;
    if (!isSimulatedDom()) element.setAttribute('popover', 'manual');
    element.setAttribute('role', 'region');
    element.setAttribute('aria-label', wordsFor(toastWords, bodyElement()).notifications);
    element.setAttribute('data-never-first', '');
    element.setAttribute('data-popup-fixed', '');
    this.#focus = new ToastFocus(element, () => [...this.#views], signal);
    this.#recheckPointer = watchPointer((pointer) => {
      this.#pointer = pointer;
      this.#syncWithUser();
    }, signal);

    const callbacks = {
      findToast: () => [...this.#views].at(-1)?.element,
      onMoved: () => this.#views.forEach((view) => view.onConnected()),
      onBlockedChange: (isBlocked: boolean) => {
        this.#isBlocked = isBlocked;
        this.#syncWithUser();
      },
    };
    stayUsable(element, callbacks, signal);
    this.#avoidKeyboard();
    listen(findVisualViewport(), ['resize', 'scroll'], () => this.#avoidKeyboard(), signal);
    listen(element, ['focusin', 'focusout'], () => this.#syncWithUser(), signal);
    listen(document, 'visibilitychange', () => this.#syncWithUser(), signal);
    listen(element, presses, (event) => this.#keepFromDialog(event), signal);
    onAbort(signal, () => element.remove());
  }

  get isGone(): boolean {
    return this.#lifetime.signal.aborted;
  }

  /** Shows a toast until `signal` aborts. */
  show(view: ToastView, place: ToastPlace, signal: AbortSignal): void {
    const stack = this.#stacks.get(place) ?? new ToastStack(place, () => this.#recheckPointer());
    if (!this.#stacks.has(place)) this.#element.append(stack.element);
    this.#stacks.set(place, stack);
    this.#views.add(view);
    this.#drawn++;
    if (this.#isOnDarkPage && view.isPlain) view.element.style.colorScheme = 'dark';
    onAbort(signal, () => {
      this.#views.delete(view);
      this.#focus.release(view.element);
      this.#syncWithUser();
    });
    void stack
      .add(view, signal)
      .catch(report)
      .then(() => {
        if (--this.#drawn === 0) this.remove();
      });
    swipeToast(view.element, stack.edge, () => view.callbacks.end('swipe'), signal);
    view.onConnected();
    this.#syncWithUser();
  }

  /** Takes it out of the page at once. */
  remove(): void {
    this.#lifetime.abort();
  }

  /**
   * Expands the stack that is hovered, tapped or focused. Pauses every toast's timer while the user is pointing at or
   * focused in the toasts, or cannot see them.
   */
  #syncWithUser(): void {
    const { pointed, tapped } = this.#pointer;
    const focused = activeElement(rootOf(this.#element));
    for (const stack of this.#stacks.values()) {
      stack.setExpanded(stack.element === pointed || stack.element === tapped || contains(stack.element, focused));
    }
    // The pointer state is read again, because expanding may have moved the toasts from under the pointer.
    const isInUse = this.#pointer.pointed !== undefined || contains(this.#element, focused);
    const isUnseen = this.#isBlocked || (unmasked(document).hidden && !isSimulatedDom());
    for (const view of this.#views) view.setPaused(isInUse || isUnseen);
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
