import { isElement, matches } from '../platform/dom/nodes.js';
import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/press.js';
import { delay, lifetimeWithin } from '../platform/lifetime.js';
import { describe, PopupError } from '../shared/errors.js';

/** How long a finger stays down for a long press, in ms. */
const longPress = 500;
/** How far it may travel meanwhile, in px. */
const mostTravel = 10;

/** The presses that a watcher has taken, so that one around it leaves them alone. */
const taken = new WeakSet<Event>();

function isMenuKey({ key, shiftKey }: KeyboardEvent): boolean {
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}

/** Calls `onHeld` if the finger that has just come down stays where it is. iOS has no event for that. */
function watchHold(down: PointerEvent, onHeld: () => void, signal: AbortSignal): void {
  const hold = lifetimeWithin(signal);
  const onMove = ({ clientX, clientY }: PointerEvent) => {
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > mostTravel) hold.abort();
  };
  const endings = ['pointerdown', 'pointerup', 'pointercancel', 'contextmenu'];
  listen(window, endings, () => hold.abort(), hold.signal, capture);
  listen(window, 'pointermove', onMove, hold.signal, capture);
  const finish = () => {
    hold.abort();
    onHeld();
  };
  delay(longPress, finish, hold.signal);
}

/** Keeps the rest of a press, which has had its menu, from bringing up another or clicking on anything. */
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
 * menu. It is given the event, which serves as a popup's `anchor`, and whose `target` is what was pressed. Gives back
 * the undo.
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
  const take = (event: Event) => {
    // An open menu may stand inside the element, as it does in the body.
    const isInMenu = event.composedPath().some((node) => matches(node, '.popup-menu'));
    const isFree = !taken.has(event) && !event.defaultPrevented && !isInMenu;
    taken.add(event);
    return isFree;
  };
  const callEarly = (event: UIEvent) => {
    swallowRest();
    listener(event);
  };

  const onContextMenu = (event: MouseEvent) => {
    if (!take(event)) return;
    event.preventDefault();
    listener(event);
  };
  // On a Mac these keys bring no `contextmenu`.
  const onKeyDown = (event: KeyboardEvent) => {
    if (!isMenuKey(event) || !take(event)) return;
    event.preventDefault();
    callEarly(event);
  };
  const onDown = (event: PointerEvent) => {
    const isFinger = event.pointerType !== 'mouse' && event.isPrimary && event.button === 0;
    if (isFinger && take(event)) watchHold(event, () => callEarly(event), signal);
  };
  listen(element, 'contextmenu', onContextMenu, signal);
  listen(element, 'keydown', onKeyDown, signal);
  listen(element, 'pointerdown', onDown, signal);
  return () => watching.abort();
}
