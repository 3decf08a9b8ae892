import { isElement, matches } from '../platform/dom/nodes.js';
import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/swallow.js';
import { delay, lifetimeWithin } from '../platform/lifetime.js';
import { describe, PopupError } from '../shared/errors.js';

/** How long a finger stays down for a long press, in ms. */
const longPressTime = 500;
/** How far the finger may move during a long press, in px. */
const maxTravel = 10;

/** The events that a watcher has handled, so that a watcher on an ancestor ignores them. */
const claimedEvents = new WeakSet<Event>();

function isMenuKey({ key, shiftKey }: KeyboardEvent): boolean {
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}

/** Calls `onHeld` if the finger that has just come down stays where it is. iOS has no event for that. */
function watchHold(down: PointerEvent, onHeld: () => void, signal: AbortSignal): void {
  const hold = lifetimeWithin(signal);
  const onMove = ({ clientX, clientY }: PointerEvent) => {
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > maxTravel) hold.abort();
  };
  const endings = ['pointerdown', 'pointerup', 'pointercancel', 'contextmenu'];
  listen(window, endings, () => hold.abort(), hold.signal, capture);
  listen(window, 'pointermove', onMove, hold.signal, capture);
  const finish = () => {
    hold.abort();
    onHeld();
  };
  delay(longPressTime, finish, hold.signal);
}

/**
 * After an event has been dispatched, the browser clears its path and moves its `target` out of any shadow root.
 * Returns a function that gives the event with the targets that it has now.
 */
function rememberTargets(event: PointerEvent): () => PointerEvent {
  const path = event.composedPath();
  const targets = {
    target: { value: event.target },
    currentTarget: { value: event.currentTarget },
    composedPath: { value: () => path },
  };
  return () => Object.defineProperties(event, targets);
}

/** Once a press has opened a menu, stops its remaining events from opening another or clicking on anything. */
function swallowRest(): void {
  const press = new AbortController();
  const keepFromClicking = (event: Event) => {
    if (event.cancelable) event.preventDefault();
  };
  listen(window, ['contextmenu', 'mousedown', 'mouseup', 'click'], swallow, press.signal, capture);
  listen(window, 'touchend', keepFromClicking, press.signal, { capture: true, passive: false });
  listen(window, ['pointerdown', 'keydown'], () => press.abort(), press.signal, capture);
  // The browser's own events for the press come straight after these.
  listen(window, ['touchend', 'keyup'], () => delay(0, () => press.abort(), press.signal), press.signal, capture);
}

/**
 * Calls `listener` for a right-click, the keyboard's menu key or a long press on `element`, in place of the browser's
 * menu. The listener receives the event, which can be passed as a popup's `anchor`, and whose `target` is what was
 * pressed. Returns a function that stops watching.
 *
 * @example
 * watchContextMenu(row, async (anchor) => console.log(await menuAsync(['Rename', 'Delete'], { anchor })));
 */
export function watchContextMenu(element: Element, listener: (anchor: UIEvent) => unknown): () => void {
  if (!isElement(element)) {
    throw new PopupError('bad-source', `watchContextMenu cannot watch ${describe(element)}. Give an element.`);
  }
  if (typeof listener !== 'function') {
    throw new PopupError('bad-source', `watchContextMenu cannot call ${describe(listener)}. Give a function.`);
  }
  const watching = new AbortController();
  const { signal } = watching;
  const claim = (event: Event) => {
    // An open menu may be inside the watched element, for example when that is `<body>`.
    const isInMenu = event.composedPath().some((node) => matches(node, '[data-menu][state]'));
    const isFree = !claimedEvents.has(event) && !event.defaultPrevented && !isInMenu;
    claimedEvents.add(event);
    return isFree;
  };
  const callAndSwallowRest = (event: UIEvent) => {
    swallowRest();
    listener(event);
  };

  const onContextMenu = (event: MouseEvent) => {
    if (!claim(event)) return;
    event.preventDefault();
    listener(event);
  };
  // On a Mac, these keys do not fire `contextmenu`.
  const onKeyDown = (event: KeyboardEvent) => {
    if (!isMenuKey(event) || !claim(event)) return;
    event.preventDefault();
    callAndSwallowRest(event);
  };
  const onDown = (event: PointerEvent) => {
    const isFinger = event.pointerType !== 'mouse' && event.isPrimary && event.button === 0;
    if (!isFinger || !claim(event)) return;
    const restoreTargets = rememberTargets(event);
    watchHold(event, () => callAndSwallowRest(restoreTargets()), signal);
  };
  listen(element, 'contextmenu', onContextMenu, signal);
  listen(element, 'keydown', onKeyDown, signal);
  listen(element, 'pointerdown', onDown, signal);
  return () => watching.abort();
}
