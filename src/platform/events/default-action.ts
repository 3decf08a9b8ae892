import { delay } from '../lifetime.js';
import { attempt } from '../report.js';
import { listen } from './listen.js';

/** What is to run at the end of each event that is being dispatched. */
const actionsByEvent = new WeakMap<Event, ((isPrevented: boolean) => void)[]>();

/**
 * Runs `action` after all of an event's handlers, however far the event propagates, and tells it whether one of them
 * called `preventDefault()`. Call it in the capture phase.
 */
export function afterHandlers(event: Event, action: (isPrevented: boolean) => void): void {
  const known = actionsByEvent.get(event);
  if (known) return void known.push(action);
  const actions = [action];
  actionsByEvent.set(event, actions);

  const path = event.composedPath();
  const dispatch = new AbortController();
  const finish = () => {
    dispatch.abort();
    actionsByEvent.delete(event);
    // This is read once, so that an action that calls `preventDefault()` does not cancel the other actions.
    const isPrevented = event.defaultPrevented;
    for (const each of actions) attempt(() => each(isPrevented));
  };
  const finishIfLast = (seen: Event) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to see stopPropagation()
    const isLast = seen.cancelBubble || !seen.bubbles || seen.currentTarget === path.at(-1);
    if (seen === event && isLast) finish();
  };
  for (const target of path) listen(target, event.type, finishIfLast, dispatch.signal);
  delay(0, finish, dispatch.signal); // After `stopImmediatePropagation()`, none of those listeners runs.
}

/** Gives an event a default action, as the browser does. Call it in the capture phase. */
export function addDefaultAction(event: Event, action: () => void): void {
  afterHandlers(event, (isPrevented) => {
    if (!isPrevented) action();
  });
}

/** Lets an event bubble as far as `last`, and no further. Call it in the capture phase, before `afterHandlers`. */
export function stopAfter(event: Event, last: EventTarget | undefined): void {
  const dispatch = new AbortController();
  const stop = (seen: Event) => {
    if (seen === event) event.stopPropagation();
  };
  listen(last, event.type, stop, dispatch.signal);
  delay(0, () => dispatch.abort(), dispatch.signal);
}
