import { onAbort } from '../../dom/lifetime.js';
import { listen } from '../../dom/listen.js';
import { isElement, matches } from '../../dom/nodes.js';
import { unmasked } from '../../dom/unmasked.js';
import type { LiveSettings } from '../../model/settings.js';
import type { PanelParts } from '../panel-parts.js';

/** A swipe dismisses if it covers this share of the sheet's height. */
const enoughShare = 1 / 3;
/** A shorter one does if it ends at this speed, in px per ms. */
const enoughSpeed = 0.5;
/** However fast, a move shorter than this, in px, is a slip. */
const shortestFlick = 24;
/** A finger that has not moved for this long, in ms, has no speed. */
const restTime = 100;

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** A pull on the sheet, as of its latest move. */
interface Pull {
  state: 'pressed' | 'moving';
  start: Point;
  /** Downwards, in px. */
  distance: number;
  speed: number;
  time: number;
}

function isEnough({ distance, speed, time }: Pull, releaseTime: number, height: number): boolean {
  const isFlick = speed > enoughSpeed && distance > shortestFlick && releaseTime - time < restTime;
  const isThrownBack = speed <= -enoughSpeed;
  return isFlick || (distance > height * enoughShare && !isThrownBack);
}

/** Content that can scroll up, or that takes drags of its own, keeps the gesture. */
function isTakenByContent(event: Event, panel: HTMLElement): boolean {
  const path = event.composedPath();
  const content = path.slice(0, path.indexOf(panel)).filter(isElement);
  return content.some((element) => {
    const letsBrowserPan = /auto|manipulation|pan-y|pan-up|^$/.test(getComputedStyle(element).touchAction);
    return !letsBrowserPan || unmasked(element).scrollTop > 0 || matches(element, '[type=range],canvas');
  });
}

/** Lets a finger pull the sheet down, or a mouse by its handle. It springs back unless `dismiss` ends the popup. */
export function watchSwipes(
  { panel, handle }: PanelParts,
  settings: LiveSettings<'lightDismiss'>,
  dismiss: () => void,
  signal: AbortSignal,
): void {
  let pull: Pull | undefined;

  const start = (event: Event, { clientX, clientY }: Point) => {
    if (settings.current.lightDismiss !== 'any' || isTakenByContent(event, panel)) return;
    pull = { state: 'pressed', start: { clientX, clientY }, distance: 0, speed: 0, time: event.timeStamp };
  };

  const move = (event: Event, { clientX, clientY }: Point) => {
    if (!pull) return;
    const distance = clientY - pull.start.clientY;
    // The first move decides: one that is upwards or sideways is left to the browser.
    const isDownwards = distance >= Math.abs(clientX - pull.start.clientX);
    if (pull.state === 'pressed' && (!isDownwards || event.defaultPrevented)) {
      pull = undefined;
      return;
    }
    event.preventDefault();
    const speed = (distance - pull.distance) / (event.timeStamp - pull.time || 1);
    pull = { state: 'moving', start: pull.start, distance, speed, time: event.timeStamp };
    Object.assign(panel.style, { transition: 'none', translate: `0 ${Math.max(distance, 0)}px` });
  };

  const springBack = () => {
    pull = undefined;
    Object.assign(panel.style, { transition: '', translate: '' });
  };

  const release = (event: Event) => {
    const last = pull;
    springBack();
    if (last && isEnough(last, event.timeStamp, panel.offsetHeight)) dismiss();
  };

  const withOneFinger = (act: typeof start) => (event: TouchEvent) => {
    const finger = event.touches[0];
    if (finger && event.touches.length === 1) act(event, finger);
    else springBack();
  };
  const grab = (event: MouseEvent) => {
    event.preventDefault(); // Keeps focus.
    if (event.button === 0) start(event, event);
  };

  // Touch events, since only they can claim a gesture that the browser would take for scrolling.
  listen(panel, 'touchstart', withOneFinger(start), signal, { passive: true });
  listen(panel, 'touchmove', withOneFinger(move), signal, { passive: false });
  listen(panel, 'touchend', release, signal);
  listen(panel, 'touchcancel', springBack, signal);
  listen(handle, 'mousedown', grab, signal);
  listen(window, 'mousemove', (event) => move(event, event), signal);
  listen(window, 'mouseup', release, signal);
  onAbort(signal, springBack);
}
