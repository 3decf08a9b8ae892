import { delay } from './lifetime.js';
import { listen } from './listen.js';

/**
 * Gives an event a default action, as the browser does: it runs after every handler, however far the event
 * travels, unless one of them prevented it. Call it while capturing.
 */
export function byDefault(event: Event, action: () => void): void {
  const path = event.composedPath();
  const dispatch = new AbortController();
  const finish = (seen: Event) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to see stopPropagation()
    const isLast = seen.cancelBubble || !seen.bubbles || seen.currentTarget === path.at(-1);
    if (seen !== event || !isLast) return;
    dispatch.abort();
    if (!event.defaultPrevented) action();
  };
  for (const target of path) listen(target, event.type, finish, dispatch.signal);
  delay(0, () => dispatch.abort(), dispatch.signal); // After stopImmediatePropagation() nothing else would.
}
