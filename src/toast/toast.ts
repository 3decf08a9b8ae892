import { lifetimeWithin, onFailure, runFor } from '../platform/lifetime.js';
import { currentZone, outsideZones } from '../platform/zones.js';
import { Dismissible } from '../shared/dismissible.js';
import type { DismissAction } from '../shared/guards.js';
import { textOf } from '../shared/text.js';
import type { ParsedButton } from '../ui/read-buttons.js';
import { readToast, type ToastContent } from './content.js';
import { rankOf } from './defaults.js';
import type { ToastRequest } from './read-settings.js';
import { ranks, type Queued } from './toast-queue.js';
import type { ToastCallbacks } from './view/toast-template.js';
import { ToastView } from './view/toast-view.js';

/** What a toast needs of the toaster. */
export interface ToastSite {
  /** Adds a toast to the queue, or renews it there. */
  enqueue(toast: Toast): void;
  /** Takes a toast out of the queue without ending it. */
  dequeue(toast: Toast): void;
  /** Puts a view on screen until `signal` aborts. */
  show(toast: Toast, view: ToastView, signal: AbortSignal): void;
  /** The toast that has this key now. */
  findByKey(key: unknown): Toast | undefined;
}

/** One toast, from the request to its outcome. It may show and wait several times, and keeps its view meanwhile. */
export class Toast extends Dismissible implements Queued {
  #content: ToastContent;
  readonly #site: ToastSite;
  readonly #zone = currentZone();
  #view: ToastView | undefined;
  #turn: AbortController | undefined;
  #isSuperseded = false;

  constructor(request: ToastRequest, site: ToastSite) {
    super();
    this.#content = readToast(request);
    this.#site = site;
    onFailure(this.untilDismissed, (error) => this.abort(error));
  }

  get content(): ToastContent {
    return this.#content;
  }

  get rank(): number {
    return rankOf(this.#content);
  }

  get isInUse(): boolean {
    return this.isDeciding || this.#view?.isInUse === true;
  }

  get isUnseen(): boolean {
    return this.#view?.isUnseen ?? true;
  }

  onTurn(arrival: number): void {
    const show = () => {
      const callbacks: ToastCallbacks = {
        end: (reason, result) => this.end(reason, result),
        abort: (error) => this.abort(error),
        press: (button) => this.#press(button),
        runAsCaller: (action) => this.#zone.run(action),
      };
      this.#turn = lifetimeWithin(this.untilDismissed);
      this.#view ??= new ToastView(this.#content, callbacks, this.untilDismissed);
      this.#view.arrival = arrival;
      this.#site.show(this, this.#view, this.#turn.signal);
    };
    outsideZones(() => runFor(this.untilDismissed, show));
  }

  onDisplaced(): void {
    outsideZones(() => this.#turn?.abort());
  }

  /** Changes some of what it shows. Its timer keeps running, unless `timeout` is among the changes. */
  update(changes: ToastRequest): void {
    this.#setRequest({ ...this.#content.request, ...changes }, false);
  }

  /** Shows other content, as if the toast were new: its timer starts again, and it is announced again. */
  replace(request: ToastRequest): void {
    this.#setRequest(request, true);
  }

  /** Leaves the screen to a new toast with the same key. The action that is under way still decides the outcome. */
  supersede(): void {
    this.#isSuperseded = true;
    this.onDisplaced();
    this.#site.dequeue(this);
  }

  #setRequest(request: ToastRequest, isRestart: boolean): void {
    const { placement } = this.#content;
    const { rank } = this;
    this.#content = readToast(request, this.#content);
    outsideZones(() => this.#view?.draw(this.#content, isRestart));
    const isRenewed = rank !== this.rank || (isRestart && rank > ranks.plain);
    if (!this.#isSuperseded && (isRenewed || placement !== this.#content.placement)) this.#site.enqueue(this);
  }

  #press(button: ParsedButton): void {
    const { value, action: work } = button;
    const action: DismissAction | undefined = work && {
      run: (signal) => {
        this.#view?.showAction({ pressed: button });
        return this.#zone.run(() => work(value, { signal }));
      },
      onError: (error) => this.#showError(error),
    };
    void this.decide({ action }, (isAllowed) => {
      if (isAllowed) this.end('dismiss', value);
    });
  }

  /** A superseded toast comes back to show its action's error, unless its successor is showing an error itself. */
  #showError(error: unknown): void {
    this.#view?.showAction({ error: textOf(error) });
    if (!this.#isSuperseded) return;
    this.#isSuperseded = false;
    if (this.#site.findByKey(this.#content.request.key)?.content.request.icon === 'error') this.end('close');
    else this.#site.enqueue(this);
  }
}
