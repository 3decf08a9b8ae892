import { hasDocument } from '../platform/document.js';
import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/swallow.js';
import { attempt } from '../platform/report.js';
import { attachController, type PopupHandle } from '../shared/attach-controller.js';
import { openerTracker } from '../shared/opener.js';
import type { PopupController } from '../shared/popup-controller.js';
import { loadAll, type Chunk } from './chunk.js';

/** A call to a function whose code may not have loaded yet. */
export interface LazyCall<T> {
  chunks: readonly Chunk[];
  signal?: Partial<AbortSignal> | undefined;
  controller?: (PopupHandle<never> & Partial<Pick<PopupController, 'update'>>) | undefined;
  /** Calls the real function. It does not run until all the chunks have loaded. */
  run: () => T | PromiseLike<T>;
  /** What the call resolves with if `dismissAll()` or `dismissToasts()` ends it first. */
  closedResult: T;
  /** Handles `controller.dismiss()` at once. Without this, the dismissal is passed on to the real function. */
  onDismiss?: (result: unknown) => void;
}

interface WaitingCall {
  chunks: readonly Chunk[];
  start(): void;
  close(): void;
}

function areLoaded(chunks: readonly Chunk[]): boolean {
  return chunks.every((chunk) => chunk.isLoaded);
}

/** Stops a second press on the opener from opening a second popup, as the first popup would if it were showing. */
function ignorePresses(opener: HTMLElement, signal: AbortSignal): void {
  const ignore = (event: MouseEvent | KeyboardEvent) => {
    const canOpenPopup = !('key' in event) || event.key === 'ArrowDown' || event.key === 'ArrowUp';
    if (canOpenPopup && event.isTrusted && event.composedPath().includes(opener)) swallow(event);
  };
  listen(window, ['click', 'contextmenu', 'keydown'], ignore, signal, capture);
}

/** Holds calls until their code has loaded, and then makes them in their own order, whichever chunk arrives first. */
export class CallQueue {
  readonly #waiting = new Set<WaitingCall>();
  readonly #blocksOpener: boolean;

  constructor({ blocksOpener }: { blocksOpener: boolean }) {
    this.#blocksOpener = blocksOpener;
  }

  /** Whether a call that needs these chunks would be made at once. */
  isReadyFor(chunks: readonly Chunk[]): boolean {
    return this.#waiting.size === 0 && areLoaded(chunks);
  }

  add<T>(call: LazyCall<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.isReadyFor(call.chunks)) resolve(call.run());
      else this.#wait(call, resolve, reject);
    });
  }

  /** Ends the calls that are waiting, without showing anything. */
  closeAll(): void {
    // The last goes first, so that none of them gets its turn.
    for (const call of [...this.#waiting].reverse()) call.close();
  }

  #wait<T>(call: LazyCall<T>, resolve: (result: T | PromiseLike<T>) => void, reject: (error: unknown) => void): void {
    const { chunks, signal, controller } = call;
    if (signal?.aborted) throw signal.reason;
    const opener = hasDocument() ? openerTracker.opener : undefined;
    const untilDone = new AbortController();
    const controllerCalls: (() => void)[] = [];
    const recorder = {
      element: undefined,
      update: (changes: object) => controllerCalls.push(() => controller?.update?.(changes)),
      dismiss: call.onDismiss ?? ((result: never) => controllerCalls.push(() => controller?.dismiss(result))),
    };
    const replayEarlyCalls = attachController(controller, recorder, untilDone.signal);

    const finishWith = (action: () => void) => {
      if (!this.#waiting.delete(waiting)) return;
      untilDone.abort();
      signal?.removeEventListener?.('abort', onAbort);
      action();
    };
    const fail = (error: unknown) => {
      finishWith(() => reject(error));
      this.#startLoadedCalls();
    };
    const onAbort = () => fail(signal?.reason);
    const start = () => {
      resolve(openerTracker.runWith(opener, async () => call.run()));
      controllerCalls.forEach(attempt);
    };
    const waiting: WaitingCall = {
      chunks,
      start: () => finishWith(start),
      close: () => finishWith(() => resolve(call.closedResult)),
    };

    this.#waiting.add(waiting);
    // If the option is not a signal, the real function says so.
    signal?.addEventListener?.('abort', onAbort);
    if (opener && this.#blocksOpener) ignorePresses(opener, untilDone.signal);
    loadAll(chunks).then(() => this.#startLoadedCalls(), fail);
    replayEarlyCalls();
  }

  #startLoadedCalls(): void {
    for (const call of this.#waiting) {
      if (!areLoaded(call.chunks)) return;
      call.start();
    }
  }
}
