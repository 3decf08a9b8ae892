import { lifetimeWithin, onAbort } from '../../platform/lifetime.js';
import { fillWith } from '../../shared/content.js';
import type { DismissReason } from '../../shared/outcome.js';

/** What a content function's toast does for it. */
export interface ContentHost {
  end: (reason: DismissReason, result?: unknown) => void;
  /** Runs the app's code in the zone of the call that raised the toast. */
  runAsCaller: <T>(action: () => T) => T;
}

/** The content that a function renders for a toast. The function is called once, however often the toast is moved. */
export class MountedContent {
  readonly container = document.createElement('div');
  readonly source: unknown;
  readonly #host: ContentHost;
  readonly #untilClosed: AbortController;
  readonly #untilDismissed: AbortSignal;
  #state: 'unmounted' | 'loading' | 'mounted' = 'unmounted';

  constructor(source: unknown, host: ContentHost, untilDismissed: AbortSignal, untilClosed: AbortSignal) {
    this.source = source;
    this.#host = host;
    this.#untilClosed = lifetimeWithin(untilClosed);
    this.#untilDismissed = lifetimeWithin(untilDismissed, this.#untilClosed.signal).signal;
  }

  get isMounted(): boolean {
    return this.#state === 'mounted';
  }

  /** Calls the function, if the container is in the page and that has not been done. An error rejects the toast. */
  async mount(): Promise<void> {
    const { container } = this;
    const signal = this.#untilDismissed;
    await Promise.resolve(); // A more urgent toast from the same task may yet take this one's place.
    if (this.#state !== 'unmounted' || signal.aborted || !container.isConnected || !container.parentNode) return;
    this.#state = 'loading';
    const end = (reason: DismissReason, result?: unknown) => {
      if (!signal.aborted) this.#host.end(reason, result);
    };
    // A framework removes the container when the app that owns the component has gone.
    const changes = new MutationObserver(() => container.parentNode ?? end('removed'));
    changes.observe(container.parentNode, { childList: true });
    onAbort(signal, () => changes.disconnect());
    const fill = fillWith(this.source, container, (result) => end('dismiss', result));
    await this.#host.runAsCaller(() => fill(signal, this.#untilClosed.signal));
    this.#state = 'mounted';
  }

  /** For a toast that goes on with another message. */
  unmount(): void {
    this.#untilClosed.abort();
  }
}
