import { rootElement } from '../document.js';
import { onAbort } from '../lifetime.js';

let coveredColor: string | undefined;

/** Records the page's own background colour, while one of our rules overrides it. That lasts until `signal` aborts. */
export function rememberRootBackground(color: string, signal: AbortSignal): void {
  coveredColor = color;
  onAbort(signal, () => {
    coveredColor = undefined;
  });
}

/** The background colour that the page itself gives to `<html>`. */
export function rootBackground(): string {
  return coveredColor ?? getComputedStyle(rootElement()).backgroundColor;
}
