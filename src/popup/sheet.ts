import { listen, onAbort } from '../lifetime.js';
import { matches } from '../tree.js';
import type { AppPopup } from './app-popup.js';

/** Whether the popup is a bottom sheet in the viewport as it is now. */
export function isSheet({ sheet }: AppPopup): boolean {
  return sheet === true || innerWidth < +sheet;
}

/** A swipe dismisses if it covers this share of the sheet, or ends at this speed in px per ms. */
const [enoughShare, enoughSpeed] = [1 / 3, 0.5];

/** Lets a finger pull the sheet down, or a mouse by its handle. It springs back unless `dismiss` ends the popup. */
export function watchSwipes(popup: AppPopup, panel: HTMLElement, dismiss: () => void, signal: AbortSignal): void {
  let pull: { x: number; y: number; distance: number; speed: number; time: number; isMoving?: true } | undefined;

  const start = (event: Event, { clientX: x, clientY: y }: Touch | MouseEvent) => {
    const path = event.composedPath() as HTMLElement[];
    // Content that can scroll up, or that takes drags of its own, keeps the gesture.
    const isTaken = path
      .slice(0, path.indexOf(panel))
      .some((node) => node.scrollTop > 0 || matches(node, '[type=range],canvas'));
    const isFree = isSheet(popup) && popup.lightDismiss === 'any' && !isTaken;
    if (isFree) pull = { x, y, distance: 0, speed: 0, time: event.timeStamp };
  };

  const move = (event: Event, { clientX, clientY }: Touch | MouseEvent) => {
    if (!pull) return;
    const distance = clientY - pull.y;
    // The first move decides: one that is upwards or sideways is left to the browser.
    if (!pull.isMoving && (distance < Math.abs(clientX - pull.x) || event.defaultPrevented)) pull = undefined;
    if (!pull) return;
    event.preventDefault();
    const speed = (distance - pull.distance) / (event.timeStamp - pull.time || 1);
    pull = { ...pull, distance, speed, time: event.timeStamp, isMoving: true };
    Object.assign(panel.style, { transition: 'none', translate: `0 ${Math.max(distance, 0)}px` });
  };

  const end = (event?: Event) => {
    const last = pull;
    pull = undefined;
    Object.assign(panel.style, { transition: '', translate: '' });
    if (!last || !event || event.type.endsWith('cancel')) return;
    // A finger that has come to rest has no speed.
    const isFlick = last.speed > enoughSpeed && last.distance > 24 && event.timeStamp - last.time < 100;
    if (isFlick || (last.distance > panel.offsetHeight * enoughShare && last.speed > -enoughSpeed)) dismiss();
  };

  // Touch events, since only they can claim a gesture that the browser would take for scrolling. A second finger ends it.
  const onTouch = (act: typeof start) => (event: TouchEvent) =>
    event.touches.length === 1 ? act(event, event.touches[0] as Touch) : end();
  const grab = (event: MouseEvent) => {
    event.preventDefault(); // Keeps focus.
    if (!event.button) start(event, event);
  };
  listen(panel, 'touchstart', onTouch(start), signal, { passive: true });
  listen(panel, 'touchmove', onTouch(move), signal, { passive: false });
  listen(panel, ['touchend', 'touchcancel'], end, signal);
  listen(panel.querySelector('[part=handle]'), 'mousedown', grab, signal);
  listen(window, 'mousemove', (event) => move(event, event), signal);
  listen(window, 'mouseup', end, signal);
  onAbort(signal, end);
}
