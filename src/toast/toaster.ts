import { bodyElement, hasDocument, whenParsed } from '../platform/document.js';
import { viewportWidth } from '../platform/globals.js';
import { onAbort } from '../platform/lifetime.js';
import { isRightToLeft } from '../platform/style/direction.js';
import { describe, noDocument, PopupError } from '../shared/errors.js';
import { pageWide } from '../shared/page-wide.js';
import { onReset } from '../shared/reset.js';
import { phoneWidth, placeOf, type ToastPlace } from './content.js';
import { toastLimit, withToastDefaults } from './defaults.js';
import type { ToastRequest } from './read-settings.js';
import { ToastRegion } from './region/toast-region.js';
import { ToastKeys } from './toast-keys.js';
import { ToastQueue } from './toast-queue.js';
import { Toast, type ToastSite } from './toast.js';
import type { ToastView } from './view/toast-view.js';

/** How many toasts can wait, beside those that show. */
const maxWaiting = 10_000;

/** The page's toasts, showing and waiting. */
class Toaster implements ToastSite {
  readonly #queue = new ToastQueue<Toast, ToastPlace>(toastLimit, () => this.#region?.refresh());
  /** All toasts, oldest first. */
  readonly #toasts = new Set<Toast>();
  readonly #keys = new ToastKeys<Toast>();
  #region: ToastRegion | undefined;
  #showing = 0;
  /** Cached until the next microtask, because reading it forces a style recalculation. */
  #screen: { isMirrored: boolean; isPhone: boolean } | undefined;

  /** Creates a toast, or replaces the content of the toast that has the same key. */
  raise(given: ToastRequest): Toast {
    if (!hasDocument()) throw noDocument();
    const request = withToastDefaults(given);
    const same = this.#keys.findReplaceable(request.key);
    if (same) {
      same.replace(request);
      return same;
    }
    if (this.#toasts.size - this.#showing >= maxWaiting) {
      throw new PopupError(
        'limit',
        `The toast ${describe(request.message)} was refused: at most 10,000 can wait. Give those of one kind the same "key".`,
      );
    }

    const toast = new Toast(request, this);
    this.#toasts.add(toast);
    const previous = this.findByKey(request.key);
    this.#keys.assign(request.key, toast);
    onAbort(toast.untilDismissed, () => {
      this.#toasts.delete(toast);
      this.#queue.remove(toast);
    });
    onReset(reset);
    whenParsed(() => this.enqueue(toast));
    previous?.supersede();
    return toast;
  }

  findByKey(key: unknown): Toast | undefined {
    return this.#keys.find(key);
  }

  enqueue(toast: Toast): void {
    if (!toast.untilDismissed.aborted) this.#queue.add(toast, this.#findPlace(toast));
  }

  dequeue(toast: Toast): void {
    this.#queue.remove(toast);
  }

  show(toast: Toast, view: ToastView, signal: AbortSignal): void {
    this.#region ??= new ToastRegion({
      countWaiting: (place) => this.#queue.countWaiting(place),
      onResize: () => this.refresh(),
      onRemoved: () => {
        this.#region = undefined;
      },
    });
    this.#showing++;
    onAbort(signal, () => this.#showing--);
    this.#region.show(view, this.#queue.placeOf(toast) ?? 'bottom-center', signal);
  }

  /** Call it when the defaults or the size of the screen have changed. */
  refresh(): void {
    this.#queue.refresh((toast) => this.#findPlace(toast));
  }

  dismissAll(): void {
    // The queue is held, so that no waiting toast is shown when another ends.
    this.#queue.whileHeld(() => [...this.#toasts].reverse().forEach((toast) => toast.end('close')));
  }

  reset(): void {
    this.dismissAll();
    this.#region?.remove();
  }

  #findPlace(toast: Toast): ToastPlace {
    if (!this.#screen) {
      this.#screen = { isMirrored: isRightToLeft(bodyElement()), isPhone: viewportWidth() <= phoneWidth };
      queueMicrotask(() => {
        this.#screen = undefined;
      });
    }
    return placeOf(toast.content.placement, this.#screen);
  }
}

/** Every copy of the package on the page uses the same one, so their toasts form one stack. */
export const toaster = /* @__PURE__ */ pageWide('toaster', () => new Toaster());

function reset(): void {
  toaster.reset();
}
