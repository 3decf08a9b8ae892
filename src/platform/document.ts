import { unmasked } from './dom/unmasked.js';

/** False on a server. */
export function hasDocument(): boolean {
  // This reads `globalThis`, because on a server the single-file bundles define a stub named `document` for Lit.
  return typeof globalThis.document !== 'undefined';
}

/**
 * Runs `action` now, or once the page has been parsed, because a script in `<head>` runs before the elements that it
 * refers to exist.
 */
export function whenParsed(action: () => void): void {
  if (unmasked(document).readyState === 'loading') {
    unmasked(document).addEventListener('readystatechange', action, { once: true });
  } else action();
}

/** The `<body>` element. Reading `document.body` directly would return an `<img name="body">` if the page has one. */
export function bodyElement(): HTMLElement {
  return unmasked(document).body;
}

/** The `<html>` element. */
export function rootElement(): HTMLElement {
  return unmasked(document).documentElement;
}
