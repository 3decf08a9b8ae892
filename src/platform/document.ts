import { unmasked } from './dom/unmasked.js';

/** False on a server. */
export function hasDocument(): boolean {
  // Through globalThis, because on a server the one-file bundles give Lit a stand-in named `document`.
  return typeof globalThis.document !== 'undefined';
}

/** Runs `action` now, or once the whole page is parsed: a script in `<head>` comes before what it names. */
export function whenParsed(action: () => void): void {
  if (unmasked(document).readyState === 'loading') {
    unmasked(document).addEventListener('readystatechange', action, { once: true });
  } else action();
}

/** The `<body>`. On the page's own `document.body`, an `<img name="body">` would take its place. */
export function bodyElement(): HTMLElement {
  return unmasked(document).body;
}

/** The `<html>` element. */
export function rootElement(): HTMLElement {
  return unmasked(document).documentElement;
}
