import { unmasked } from '../dom/unmasked.js';
import { onAbort, runFor } from '../lifetime.js';

type EventOf<Type> = Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event;

/** Adds an event listener until `signal` aborts. Without a signal, the listener is never removed. */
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
    // The `signal` option is not used, because jsdom rejects Node's `AbortSignal`, which some test runners leave as the
    // global.
    if (signal) onAbort(signal, () => source.removeEventListener(type, handle, options));
  }
}

/** Listens ahead of the page's own handlers, so `stopPropagation` cannot hide an event. */
export const capture = { capture: true };
