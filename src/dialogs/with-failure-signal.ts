import { listen } from '../platform/events/listen.js';

/**
 * Runs `call` with a signal that aborts when the caller's `signal` does, or when `fail` is called, for example because
 * a promise of choices rejected. Either way the popup closes without asking its guards, and the call rejects.
 */
export async function withFailureSignal<T>(
  signal: AbortSignal | undefined,
  call: (signal: AbortSignal, fail: (error: unknown) => void) => Promise<T>,
): Promise<T> {
  const failure = new AbortController();
  const pending = new AbortController();
  const fail = (error: unknown) => failure.abort(error);
  // An invalid or already aborted signal is passed on unchanged, so that the core reports it.
  if (signal && (signal.aborted || typeof signal.addEventListener !== 'function')) return call(signal, fail);
  listen(signal, 'abort', () => fail(signal?.reason), pending.signal);
  try {
    return await call(failure.signal, fail);
  } finally {
    pending.abort();
  }
}
