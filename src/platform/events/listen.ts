import { unmasked } from '../dom/unmasked.js';
import { onAbort, runFor } from '../lifetime.js';

type EventOf<Type> = Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event;

/** Listens for as long as the lifetime lasts, or with none for good. */
export function listen<Type extends string>(
  target: EventTarget | null | undefined,
  types: Type | Type[],
  listener: (event: EventOf<Type>) => unknown,
  signal?: AbortSignal,
  options: AddEventListenerOptions = {},
): void {
  if (!target || signal?.aborted) return;
  const source = unmasked(target);
  const handle = (event: Event) => runFor(signal, () => listener(event as EventOf<Type>));
  for (const type of Array.isArray(types) ? types : [types]) {
    source.addEventListener(type, handle, options);
    // Not the `signal` option: jsdom refuses Node's own signals, which some test runners leave in place.
    if (signal) onAbort(signal, () => source.removeEventListener(type, handle, options));
  }
}

/** Listens ahead of the page's own handlers, so `stopPropagation` cannot hide an event. */
export const capture = { capture: true };
