import { bodyElement, hasDocument, whenParsed } from '../platform/document.js';
import { viewportWidth } from '../platform/globals.js';
import { onAbort } from '../platform/lifetime.js';
import { isRightToLeft } from '../platform/style/direction.js';
import { describe, noDocument, PopupError } from '../shared/errors.js';
import { onReset } from '../shared/reset.js';
import { phoneWidth, placeOf, type ToastPlace, type ToastRequest } from './content.js';
import { toastLimit, withToastDefaults } from './defaults.js';
import { ToastQueue } from './toast-queue.js';
import { ToastRegion } from './toast-region.js';
import type { ToastView } from './toast-view.js';
import { Toast, type ToastSite } from './toast.js';

/** How many toasts can wait, beside those that show. */
const maxWaiting = 10_000;

/** The page's toasts, showing and waiting. */
class Toaster implements ToastSite {
  readonly #queue = new ToastQueue<ToastPlace>(toastLimit);
  /** All toasts, oldest first. Each maps to its position on screen once it has been queued. */
  readonly #toasts = new Map<Toast, ToastPlace | undefined>();
  readonly #byKey = new Map<unknown, Toast>();
  #region: ToastRegion | undefined;
  #showing = 0;
  /** Cached until the next microtask, because reading it forces a style recalculation. */
  #screen: { isMirrored: boolean; isPhone: boolean } | undefined;

  /** Creates a toast, or replaces the content of the toast that has the same key. */
  raise(given: ToastRequest): Toast {
    if (!hasDocument()) throw noDocument();
    const request = withToastDefaults(given);
    const { key } = request;
    const same = key === undefined ? undefined : this.#byKey.get(key);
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
    this.#toasts.set(toast, undefined);
    if (key !== undefined) this.#byKey.set(key, toast);
    onAbort(toast.untilDismissed, () => {
      this.#toasts.delete(toast);
      this.#byKey.delete(key);
      this.#queue.remove(toast);
    });
    onReset(reset);
    whenParsed(() => this.enqueue(toast));
    return toast;
  }

  enqueue(toast: Toast): void {
    if (toast.untilDismissed.aborted) return;
    if (!this.#screen) {
      this.#screen = { isMirrored: isRightToLeft(bodyElement()), isPhone: viewportWidth() <= phoneWidth };
      queueMicrotask(() => {
        this.#screen = undefined;
      });
    }
    const place = placeOf(toast.content.placement, this.#screen);
    this.#toasts.set(toast, place);
    this.#queue.add(toast, place);
  }

  show(toast: Toast, view: ToastView, signal: AbortSignal): void {
    if (!this.#region || this.#region.isGone) this.#region = new ToastRegion();
    this.#showing++;
    onAbort(signal, () => this.#showing--);
    this.#region.show(view, this.#toasts.get(toast) ?? 'bottom-center', signal);
  }

  /** Shows waiting toasts if the limit has been raised. */
  advance(): void {
    this.#queue.advance();
  }

  dismissAll(): void {
    // Newest first, so that no waiting toast is shown when an older one ends.
    for (const toast of [...this.#toasts.keys()].reverse()) toast.end('close');
  }

  reset(): void {
    this.dismissAll();
    this.#region?.remove();
  }
}

export const toaster = /* @__PURE__ */ new Toaster();

function reset(): void {
  toaster.reset();
}
