// The globals that a page may have overwritten. A `var` or a function at the top of a classic script overwrites many
// properties of the window, and an element's id creates a global if the browser lacks one by that name. So each
// function here checks what it finds first.

import { isSimulatedDom } from './is-simulated.js';

/** No screen is this many px wide or high. */
const largestViewport = 2 ** 15;

function isPlatformObject(value: unknown, interfaceName: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${interfaceName}]`;
}

/** The Navigation API. Old browsers do not have it, and neither does a page with an opaque origin. */
export function findNavigationApi(): Navigation | undefined {
  const api = globalThis.navigation;
  return isPlatformObject(api, 'Navigation') && api.currentEntry ? api : undefined;
}

/** The visual viewport. jsdom does not have one. */
export function findVisualViewport(): VisualViewport | null {
  return isPlatformObject(globalThis.visualViewport, 'VisualViewport') ? globalThis.visualViewport : null;
}

/** Finds a length of the viewport by halving the range that a media query says it is in. */
function measureByMediaQuery(dimension: 'width' | 'height'): number {
  let length = 0;
  for (let step = largestViewport; step >= 1; step /= 2) {
    if (matchMedia(`(min-${dimension}: ${length + step}px)`).matches) length += step;
  }
  return length;
}

/** Whether a property of the window still has its getter. In jsdom it never has, and tests assign to it on purpose. */
function isTrustworthy(name: 'innerWidth' | 'innerHeight'): boolean {
  return !('value' in (Object.getOwnPropertyDescriptor(globalThis, name) ?? {})) || isSimulatedDom();
}

/** The window's `innerWidth`, which includes the scrollbar. */
export function viewportWidth(): number {
  return isTrustworthy('innerWidth') ? globalThis.innerWidth : measureByMediaQuery('width');
}

/** The window's `innerHeight`, which includes the scrollbar. */
export function viewportHeight(): number {
  return isTrustworthy('innerHeight') ? globalThis.innerHeight : measureByMediaQuery('height');
}

/** The window's `devicePixelRatio`. */
export function pixelRatio(): number {
  const ratio: unknown = globalThis.devicePixelRatio;
  return typeof ratio === 'number' && ratio > 0 ? ratio : 1;
}

/** The time in ms, for measuring how long something took. */
export function currentTime(): number {
  const clock = globalThis.performance as Partial<Performance> | null | undefined;
  return typeof clock?.now === 'function' ? clock.now() : Date.now();
}

/** How the page was loaded. jsdom does not say. */
export function navigationTiming(): Partial<PerformanceNavigationTiming> | undefined {
  const timeline = globalThis.performance as Partial<Performance> | null | undefined;
  return timeline?.getEntriesByType?.('navigation')[0];
}

/** The `CSS` namespace. jsdom does not have it, and an app's tests may have stubbed only a part of it. */
export function findCssNamespace(): Partial<typeof CSS> | undefined {
  const namespace: unknown = globalThis.CSS;
  return typeof namespace === 'object' && namespace ? namespace : undefined;
}

/** The type of the event that is being dispatched, or `undefined` if there is none or the page has hidden it. */
export function currentEventType(): string | undefined {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else shows an event already under way
  return globalThis.event?.type;
}
