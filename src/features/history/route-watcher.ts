import { capture, listen } from '../../platform/events/listen.js';
import { currentTime, findNavigationApi } from '../../platform/globals.js';
import { onAbort } from '../../platform/lifetime.js';
import { outsideZones } from '../../platform/zones.js';

/** How often to look at the address where no event tells of a change, in ms. */
const pollingInterval = 100;
/** With no Navigation API, a move this soon after a request is taken for a router's return, in ms. */
const returnTime = 500;

/** The path, and a fragment that a hash router would use. */
function routeOf({ pathname, hash }: HTMLAnchorElement | Location): string {
  const [hashPath = ''] = /^#[/!][^?]*/.exec(hash) ?? [];
  return pathname + hashPath;
}

/** Tells when the app goes to another route, by the address alone. */
export class RouteWatcher {
  readonly #checks = new Set<() => void>();
  /** Back or Forward has just left this route, if it is known, and a router's guard may be asking about that. */
  #justLeft: { route?: string } | undefined;
  #polling: AbortController | undefined;

  /** Starts following, for the life of the page. */
  watch(): void {
    const forgetMove = () => {
      this.#justLeft = undefined;
    };
    listen(window, ['pointerdown', 'keydown'], forgetMove, undefined, capture);
    const navigation = findNavigationApi();
    if (navigation) navigation.addEventListener('currententrychange', (event) => this.#onEntryChange(event));
    else listen(window, 'popstate', () => this.#onPopState(), undefined, capture);
  }

  /** Notes the present route, and gives a function that says whether the app has since gone to another. */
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

  /** Calls `check` whenever the address may have changed. */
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
      // A link parses the address, because pages often overwrite `URL` with a string of their own.
      this.#justLeft = { route: routeOf(Object.assign(document.createElement('a'), { href: from.url })) };
    }
    queueMicrotask(() => this.#check()); // Not in the middle of the router's call.
  }

  #onPopState(): void {
    this.#justLeft = {};
    this.#check();
  }

  #check(): void {
    // The latest first, so that a popup that waits gets no turn when the one before it ends.
    for (const check of [...this.#checks].reverse()) check();
  }
}
