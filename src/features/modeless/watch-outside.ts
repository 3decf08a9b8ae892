import { rootElement } from '../../platform/document.js';
import { isElement, isTag, matches } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { capture, listen } from '../../platform/events/listen.js';
import { swallowPress } from '../../platform/events/press.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { delay } from '../../platform/lifetime.js';
import { boxScaleOf, zoomOf } from '../../platform/style/zoom.js';

/** What `watchOutside` needs from its caller. */
interface OutsideCallbacks {
  isOutside: (node: unknown) => boolean;
  /** Returns the control around a node that opens this popup, if there is one. A press on it closes the popup instead. */
  findToggle: (node: unknown) => HTMLElement | undefined;
  /** Requests a dismissal, and returns whether the popup was dismissed. */
  dismiss: (toggle?: HTMLElement) => boolean;
  moveFocusIn: () => void;
}

/**
 * True while a popup that refused a dismissal takes focus back. Other popups must ignore that focus change, or two such
 * popups would take focus from each other for ever.
 */
let isTakingFocusBack = false;

function takeFocusBack(moveFocusIn: () => void): void {
  isTakingFocusBack = true;
  try {
    moveFocusIn();
  } finally {
    isTakingFocusBack = false;
  }
}

/** A press on a scrollbar is scrolling, not leaving. */
function isOnScrollbar(event: PointerEvent, target: unknown): boolean {
  if (!isElement(target)) return false;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = unmasked(target);
  if (target === rootElement()) {
    return event.clientX >= clientWidth || event.clientY >= clientHeight;
  }
  const scrolls = clientWidth > 0 && (scrollHeight > clientHeight || scrollWidth > clientWidth);
  const box = unmasked(target).getBoundingClientRect();
  // CSS zoom and transforms make the element's own px differ from those of its box, and those from the event's.
  const scale = box.width / unmasked(target).offsetWidth || 1;
  const toBox = boxScaleOf(target) / zoomOf(target);
  const x = (event.clientX * toBox - box.left) / scale - unmasked(target).clientLeft;
  const y = (event.clientY * toBox - box.top) / scale - unmasked(target).clientTop;
  return scrolls && (x < 0 || x >= clientWidth || y >= clientHeight);
}

/** Calls `dismiss` when a press, or focus, goes outside the panel. If the popup stays open, the press is cancelled. */
export function watchOutside(
  panel: HTMLElement,
  { isOutside, findToggle, dismiss, moveFocusIn }: OutsideCallbacks,
  signal: AbortSignal,
): void {
  /**
   * The press in progress. `touch` is an outside touch, which may still become a scroll. `handled` needs no more
   * action.
   */
  let press: 'none' | 'touch' | 'handled' = 'none';
  const isOpener = (node: unknown) => findToggle(node) !== undefined;
  // If the popup is in a closed shadow root, a listener on `window` sees that root's host as the target.
  const targetOf = (event: Event) => {
    const [target] = event.composedPath();
    const mayBeClosedHost = isElement(target) && !unmasked(target).shadowRoot && contains(target, panel);
    return mayBeClosedHost && matches(panel, event.type === 'focusin' ? ':focus-within' : ':hover') ? panel : target;
  };

  const dismissBy = (event: MouseEvent) => {
    const toggle = event.button === 0 ? findToggle(targetOf(event)) : undefined;
    if (!dismiss(toggle)) swallowPress(event);
  };
  const onDown = (event: PointerEvent) => {
    const target = targetOf(event);
    press = 'handled';
    if (!isOutside(target) || isOnScrollbar(event, target)) return;
    if (event.pointerType === 'touch') press = 'touch';
    else dismissBy(event);
  };
  const forgetPress = () => {
    press = 'none';
  };
  const onUp = (event: PointerEvent) => {
    const isTap = press === 'touch' && event.type === 'pointerup';
    forgetPress();
    if (isTap) dismissBy(event);
  };
  // Handles a click on the opener that comes from the keyboard or assistive technology, with no pointer events.
  const onClick = (event: MouseEvent) => {
    const target = targetOf(event);
    if (event.detail === 0 && isOpener(target) && isOutside(target)) dismissBy(event);
  };
  // A long press that opens a context menu never ends as a tap, so it is handled here.
  const onContextMenu = (event: MouseEvent) => {
    if (press === 'touch') dismissBy(event);
  };
  const onFocusAt = (target: unknown) => {
    if (isTakingFocusBack || press !== 'none' || !isOutside(target) || isOpener(target)) return;
    // Focus is not taken back if a guard has already moved it, for example to its own confirmation dialog.
    if (!dismiss() && activeElement() === target) takeFocusBack(moveFocusIn);
  };
  // A press in an iframe fires no event in this window, but the window does lose focus to the iframe.
  const onFrameFocus = () => {
    if (isTag(activeElement(), 'iframe')) onFocusAt(activeElement());
  };

  listen(window, 'pointerdown', onDown, signal, capture);
  listen(window, ['pointerup', 'pointercancel'], onUp, signal, capture);
  listen(window, 'click', onClick, signal, capture);
  listen(window, 'contextmenu', onContextMenu, signal, capture);
  listen(window, 'keydown', forgetPress, signal, capture);
  listen(window, 'focusin', (event) => onFocusAt(targetOf(event)), signal, capture);
  listen(window, 'blur', () => delay(0, onFrameFocus, signal), signal);
}
