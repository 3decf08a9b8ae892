/**
 * The number goes up whenever the shape of a shared object changes, so that no copy calls a method that another lacks.
 */
const storeKey = Symbol.for('awaitable-popup/3');
const scope: typeof globalThis & { [storeKey]?: Record<string, unknown> } = globalThis;

/**
 * Gives the page's one object of this name, and creates it if there is none yet. A page may load several copies of the
 * package, as when two teams bundle their own parts of it, and all of them must use the same slot and the same
 * defaults.
 */
export function pageWide<T>(name: string, create: () => T): T {
  scope[storeKey] ??= {};
  scope[storeKey][name] ??= create();
  return scope[storeKey][name] as T;
}

/** What holds the page's popups or toasts, if any entry point or copy of the package has loaded that code. */
export function findPageWide(name: 'pageHost' | 'toaster'): { dismissAll(): void } | undefined {
  return scope[storeKey]?.[name] as { dismissAll(): void } | undefined;
}
