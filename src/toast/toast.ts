import { lifetimeWithin, onFailure, runFor } from '../platform/lifetime.js';
import { currentZone, outsideZones } from '../platform/zones.js';
import { Dismissible } from '../shared/dismissible.js';
import type { DismissAction } from '../shared/guards.js';
import type { DismissReason } from '../shared/outcome.js';
import { textOf } from '../shared/text.js';
import type { ParsedButton } from '../ui/read-buttons.js';
import { readToast, type ToastContent, type ToastRequest } from './content.js';
import type { Queued } from './toast-queue.js';
import { ToastView } from './toast-view.js';

/** What a toast needs of the toaster. */
export interface ToastSite {
  /** Adds a toast to the queue. It is called again when the toast's placement changes. */
  enqueue(toast: Toast): void;
  /** Puts a view on screen until `signal` aborts. */
  show(toast: Toast, view: ToastView, signal: AbortSignal): void;
}

/** One toast, from the request to its outcome. */
export class Toast extends Dismissible implements Queued {
  #content: ToastContent;
  readonly #site: ToastSite;
  readonly #zone = currentZone();
  #shown: { view: ToastView; lifetime: AbortController } | undefined;

  constructor(request: ToastRequest, site: ToastSite) {
    super();
    this.#content = readToast(request);
    this.#site = site;
    onFailure(this.untilDismissed, (error) => this.abort(error));
  }

  get content(): ToastContent {
    return this.#content;
  }

  onTurn(): void {
    const show = () => {
      const lifetime = lifetimeWithin(this.untilDismissed);
      const callbacks = {
        end: (reason: DismissReason) => this.end(reason),
        press: (button: ParsedButton) => this.#press(button),
      };
      const view = new ToastView(this.#content, callbacks, lifetime.signal);
      this.#shown = { view, lifetime };
      this.#site.show(this, view, lifetime.signal);
    };
    outsideZones(() => runFor(this.untilDismissed, show));
  }

  /** Changes some of what it shows. Its timer keeps running, unless `timeout` is among the changes. */
  update(changes: ToastRequest): void {
    this.#setRequest({ ...this.#content.request, ...changes }, false);
  }

  /** Shows other content, as if the toast were new: its timer starts again, and it is announced again. */
  replace(request: ToastRequest): void {
    this.#setRequest(request, true);
  }

  #setRequest(request: ToastRequest, isRestart: boolean): void {
    const before = this.#content;
    this.#content = readToast(request, before);
    if (this.#content.placement === before.placement) {
      outsideZones(() => this.#shown?.view.draw(this.#content, isRestart));
      return;
    }
    this.#shown?.lifetime.abort();
    this.#shown = undefined;
    this.#site.enqueue(this);
  }

  #press(button: ParsedButton): void {
    const { value, action: work } = button;
    const action: DismissAction | undefined = work && {
      run: (signal) => {
        this.#shown?.view.showAction({ pressed: button });
        return this.#zone.run(() => work(value, { signal }));
      },
      onError: (error) => this.#shown?.view.showAction({ error: textOf(error) }),
    };
    void this.decide({ action }, (isAllowed) => {
      if (isAllowed) this.end('dismiss', value);
    });
  }
}
