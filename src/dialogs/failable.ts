import { listen } from '../platform/events/listen.js';

/**
 * Makes a call that can be failed from within, as by choices that never come. `fail` ends the popup as the caller's own
 * `signal` would: with no veto, and rejecting the call.
 */
export async function failable<T>(
  signal: AbortSignal | undefined,
  call: (signal: AbortSignal, fail: (error: unknown) => void) => Promise<T>,
): Promise<T> {
  const failure = new AbortController();
  const pending = new AbortController();
  const fail = (error: unknown) => failure.abort(error);
  // What is no signal goes on as it came, for the showing to name.
  if (signal && (signal.aborted || typeof signal.addEventListener !== 'function')) return call(signal, fail);
  listen(signal, 'abort', () => fail(signal?.reason), pending.signal);
  try {
    return await call(failure.signal, fail);
  } finally {
    pending.abort();
  }
}
