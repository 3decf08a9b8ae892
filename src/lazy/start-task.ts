import { isThenable } from '../platform/is-thenable.js';
import { report } from '../platform/report.js';
import { defaultDelay } from '../task/default-delay.js';
import type { LoaderContext } from '../task/task.js';
import { copyOptions, type EarlyOptions } from './call-later.js';
import type { CallQueue } from './call-queue.js';
import type { Chunk } from './chunk.js';

type Work<T> = ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>;
type TaskOptions = EarlyOptions & { signal?: AbortSignal; delay?: number };

/** The loader or the toast that tells the user about a task. */
interface Indicator<T, Options> {
  queue: CallQueue;
  chunks: Chunk[];
  /** Whether it has something to say after the task has finished. */
  showsResult: boolean;
  /** Calls the real function. It does not run until the chunks have loaded. */
  show: (work: Work<T>, options: Options | undefined) => Promise<T>;
}

/** Starts a task now, and hands it over to the real function when that has loaded. The task never waits for the load. */
export function startTask<T, Options extends TaskOptions>(
  work: Work<T>,
  given: Options | undefined,
  { queue, chunks, showsResult, show }: Indicator<T, Options>,
): Promise<T> {
  if (queue.isReadyFor(chunks)) return show(work, given);
  // The real function refuses what is not a task.
  if (typeof work !== 'function' && !isThenable(work)) {
    return queue.add({ chunks, run: () => show(work, given), closedResult: work });
  }

  const options = given && copyOptions(given);
  const cancellation = new AbortController();
  const untilUnneeded = new AbortController();
  const { signal } = cancellation;
  const startedAt = Date.now();
  let context: LoaderContext | undefined;
  let latestProgress: Parameters<LoaderContext['progress']> | undefined;
  const cancelForSignal = () => cancellation.abort(options?.signal?.reason);
  const progress: LoaderContext['progress'] = (fraction, message) => {
    if (context) context.progress(fraction, message);
    else latestProgress = [fraction, message ?? latestProgress?.[1]];
  };

  const result = new Promise<T>((resolve, reject) => {
    if (options?.signal?.aborted) throw options.signal.reason;
    options?.signal?.addEventListener('abort', cancelForSignal);
    signal.addEventListener('abort', () => {
      untilUnneeded.abort();
      const reason: unknown = signal.reason;
      if (!context) reject(reason);
    });

    const running = new Promise<T>((settle) => settle(typeof work === 'function' ? work({ signal, progress }) : work));
    const settleUnlessHandedOver = () => {
      if (context) return;
      if (!showsResult) untilUnneeded.abort();
      running.then(resolve, (error: unknown) => {
        // After a cancellation nobody awaits the work, so its error is reported.
        if (signal.aborted && error !== signal.reason) report(error);
        reject(error);
      });
    };
    running.then(settleUnlessHandedOver, settleUnlessHandedOver);

    const resume = (real: LoaderContext) => {
      context = real;
      real.signal.addEventListener('abort', () => cancellation.abort(real.signal.reason));
      if (latestProgress) real.progress(...latestProgress);
      return running;
    };
    const handOver = () => {
      const delay = options?.delay ?? defaultDelay;
      const remaining = typeof delay === 'number' ? Math.max(0, delay - (Date.now() - startedAt)) : delay;
      show(resume, Object.assign({}, options, { delay: remaining })).then(resolve, (error: unknown) => {
        // The real function has refused the options, but the task has started, and its result is still wanted.
        if (context) reject(error);
        else report(error);
      });
    };
    const onDismiss = (value: unknown) => {
      if (value !== undefined) resolve(value as T);
      cancellation.abort();
    };
    const { controller } = options ?? {};
    queue
      .add({ chunks, controller, signal: untilUnneeded.signal, run: handOver, closedResult: undefined, onDismiss })
      .catch((error: unknown) => {
        if (error !== untilUnneeded.signal.reason) report(error);
      });
  });
  return result.finally(() => options?.signal?.removeEventListener('abort', cancelForSignal));
}
