import { capture, listen } from '../../platform/events/listen.js';
import { currentTime, findNavigationApi } from '../../platform/globals.js';
import { onAbort } from '../../platform/lifetime.js';
import { outsideZones } from '../../platform/zones.js';

/** How often to poll the URL in browsers that have no event for `pushState()`, in ms. */
const pollingInterval = 100;
/**
 * Without the Navigation API, a route change this soon after a popup is requested is assumed to be a router undoing
 * Back or Forward. In ms.
 */
const returnTime = 500;

/** The path, and a fragment that a hash router would use. */
function routeOf({ pathname, hash }: HTMLAnchorElement | Location): string {
  const [hashPath = ''] = /^#[/!][^?]*/.exec(hash) ?? [];
  return pathname + hashPath;
}

/** Detects that the app has gone to another route. It looks only at the URL, so it works with any router. */
export class RouteWatcher {
  readonly #checks = new Set<() => void>();
  /**
   * Set just after Back or Forward, with the route that was left if it is known. A router's guard may be showing a
   * popup to confirm that traversal, and going back to that route must not end the popup.
   */
  #justLeft: { route?: string } | undefined;
  #polling: AbortController | undefined;

  /** Adds the listeners, which stay for the life of the page. */
  watch(): void {
    const forgetMove = () => {
      this.#justLeft = undefined;
    };
    listen(window, ['pointerdown', 'keydown'], forgetMove, undefined, capture);
    const navigation = findNavigationApi();
    if (navigation) navigation.addEventListener('currententrychange', (event) => this.#onEntryChange(event));
    else listen(window, 'popstate', () => this.#onPopState(), undefined, capture);
  }

  /** Records the current route. Returns a function that says whether the app has since gone to another. */
  mark(): () => boolean {
    let route = routeOf(location);
    let left = this.#justLeft;
    const markedAt = currentTime();
    return () => {
      const now = routeOf(location);
      if (now === route) return false;
      const isReturn = left?.route ? left.route === now : left && currentTime() - markedAt < returnTime;
      if (!isReturn) return true;
      route = now;
      left = undefined;
      return false;
    };
  }

  /** Calls `check` whenever the URL may have changed. */
  onChange(check: () => void, signal: AbortSignal): void {
    this.#checks.add(check);
    if (!findNavigationApi() && !this.#polling) this.#poll();
    onAbort(signal, () => {
      this.#checks.delete(check);
      if (this.#checks.size > 0) return;
      this.#polling?.abort();
      this.#polling = undefined;
    });
  }

  #poll(): void {
    this.#polling = new AbortController();
    const timer = outsideZones(() => setInterval(() => this.#check(), pollingInterval));
    onAbort(this.#polling.signal, () => clearInterval(timer));
  }

  #onEntryChange({ navigationType, from }: NavigationCurrentEntryChangeEvent): void {
    if (navigationType === 'push') this.#justLeft = undefined;
    if (navigationType === 'traverse' && from.url) {
      // An `<a>` parses the URL, because pages often overwrite the global `URL` with a string of their own.
      this.#justLeft = { route: routeOf(Object.assign(document.createElement('a'), { href: from.url })) };
    }
    queueMicrotask(() => this.#check()); // Deferred, so that popups do not end in the middle of the router's call.
  }

  #onPopState(): void {
    this.#justLeft = {};
    this.#check();
  }

  #check(): void {
    // Newest first, so that a waiting popup does not open when the one before it ends.
    for (const check of [...this.#checks].reverse()) check();
  }
}
