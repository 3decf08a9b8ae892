import { Deferred } from '../platform/deferred.js';
import { lifetimeWithin, onFailure, runFor } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { currentZone, outsideZones } from '../platform/zones.js';
import { outcomeOf, type DismissReason, type PopupOutcome } from '../shared/outcome.js';
import type { ReadButton } from '../ui/read-buttons.js';
import { textOf } from '../ui/text.js';
import { readToast, type ToastContent, type ToastRequest } from './content.js';
import type { Queued } from './toast-queue.js';
import { ToastView } from './toast-view.js';

/** What a toast needs of those that it shows among. */
export interface ToastSite {
  /** Asks for a turn, or for one in another place. */
  enqueue(toast: Toast): void;
  /** Puts a view on screen until `signal` aborts. */
  show(toast: Toast, view: ToastView, signal: AbortSignal): void;
}

/** One toast, from the request to its outcome. */
export class Toast implements Queued {
  #content: ToastContent;
  readonly #site: ToastSite;
  readonly #zone = currentZone();
  readonly #outcome = new Deferred<PopupOutcome>();
  readonly #untilEnded = new AbortController();
  #shown: { view: ToastView; lifetime: AbortController } | undefined;
  #isActing = false;

  constructor(request: ToastRequest, site: ToastSite) {
    this.#content = readToast(request);
    this.#site = site;
    onFailure(this.pending, (error) => this.abort(error));
  }

  get promise(): Promise<PopupOutcome> {
    return this.#outcome.promise;
  }

  /** Aborts when it ends. */
  get pending(): AbortSignal {
    return this.#untilEnded.signal;
  }

  get content(): ToastContent {
    return this.#content;
  }

  onTurn(): void {
    const show = () => {
      const lifetime = lifetimeWithin(this.pending);
      const callbacks = {
        end: (reason: DismissReason) => this.end(reason),
        press: (button: ReadButton) => void this.#press(button),
      };
      const view = new ToastView(this.#content, callbacks, lifetime.signal);
      this.#shown = { view, lifetime };
      this.#site.show(this, view, lifetime.signal);
    };
    outsideZones(() => runFor(this.pending, show));
  }

  /** Changes some of what it shows. Its time runs on, unless that is what changes. */
  update(changes: ToastRequest): void {
    this.#take({ ...this.#content.request, ...changes }, false);
  }

  /** Shows something else in its place, as if that had just been raised. */
  replace(request: ToastRequest): void {
    this.#take(request, true);
  }

  /** Only the first ending counts. */
  end(reason: DismissReason, result?: unknown): void {
    this.#outcome.resolve(outcomeOf(reason, result));
    this.#untilEnded.abort();
  }

  /** Ends it, and rejects its promise with `cause`. */
  abort(cause: unknown): void {
    this.#outcome.reject(cause);
    this.#untilEnded.abort();
  }

  #take(request: ToastRequest, isAfresh: boolean): void {
    const before = this.#content;
    this.#content = readToast(request, before);
    if (this.#content.placement === before.placement) {
      outsideZones(() => this.#shown?.view.draw(this.#content, isAfresh));
      return;
    }
    this.#shown?.lifetime.abort();
    this.#shown = undefined;
    this.#site.enqueue(this);
  }

  async #press(button: ReadButton): Promise<void> {
    const { action, value } = button;
    if (this.#isActing) return;
    if (!action) {
      this.end('dismiss', value);
      return;
    }
    this.#isActing = true;
    this.#shown?.view.showAction({ pressed: button });
    try {
      await this.#zone.run(() => action(value, { signal: this.pending }));
      this.end('dismiss', value);
    } catch (error) {
      if (!this.pending.aborted) this.#shown?.view.showAction({ error: textOf(error) });
      else if (error !== this.pending.reason) report(error);
    } finally {
      this.#isActing = false;
    }
  }
}
