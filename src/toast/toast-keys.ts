import { onAbort } from '../platform/lifetime.js';
import type { Dismissible } from '../shared/dismissible.js';

/** Which toast has which `key`. It needs no DOM, so the fake services merge toasts as the real ones do. */
export class ToastKeys<T extends Dismissible> {
  readonly #byKey = new Map<unknown, T>();

  /** The toast that has this key now. */
  find(key: unknown): T | undefined {
    return this.#byKey.get(key);
  }

  /**
   * The toast whose content a new one with this key replaces. A toast whose action is under way is not replaced,
   * because that action's outcome must not answer the new call.
   */
  findReplaceable(key: unknown): T | undefined {
    const toast = this.find(key);
    return toast?.isDeciding ? undefined : toast;
  }

  /** Gives a key to a toast until it is dismissed. `null` and `undefined` are no keys. */
  assign(key: unknown, toast: T): void {
    if (key === undefined || key === null) return;
    this.#byKey.set(key, toast);
    onAbort(toast.untilDismissed, () => {
      if (this.find(key) === toast) this.#byKey.delete(key);
    });
  }
}
