/** Hands an error that nobody awaits to the page's `error` event and the console. */
export function report(error: unknown): void {
  // jsdom and Node have no `reportError`, and many pages declare a function of their own by that name.
  if (String(globalThis.reportError).includes('[native code]')) globalThis.reportError(error);
  else console.error(error);
}

/** Runs a callback. If it throws, the error is reported and the result is `false`. */
export function attempt(callback: () => unknown): unknown {
  try {
    return callback();
  } catch (error) {
    report(error);
    return false;
  }
}

/** Awaits a value. If it rejects, the error is reported and the result is `false`. */
export async function attemptAsync(value: unknown): Promise<unknown> {
  try {
    return await value;
  } catch (error) {
    report(error);
    return false;
  }
}
