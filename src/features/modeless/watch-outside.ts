import { rootElement } from '../../platform/document.js';
import { isElement, isTag, matches } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { capture, listen } from '../../platform/events/listen.js';
import { swallowPress } from '../../platform/events/press.js';
import { activeElement } from '../../platform/focus/focus.js';
import { delay } from '../../platform/lifetime.js';

/** What `watchOutside` asks and tells. */
interface OutsideCallbacks {
  isOutside: (node: unknown) => boolean;
  /** Says whether the popup has gone. */
  dismiss: (isOnOpener: boolean) => boolean;
  moveFocusIn: () => void;
}

/** A popup that stays is taking focus back. That move is not the user's, or two such popups would take turns for ever. */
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
  const { left, top } = unmasked(target).getBoundingClientRect();
  const x = event.clientX - left - unmasked(target).clientLeft;
  const y = event.clientY - top - unmasked(target).clientTop;
  return scrolls && (x < 0 || x >= clientWidth || y >= clientHeight);
}

/** Calls `dismiss` when a press, or focus, goes outside the panel. If the popup stays, the press does not land. */
export function watchOutside(
  panel: HTMLElement,
  opener: HTMLElement | undefined,
  { isOutside, dismiss, moveFocusIn }: OutsideCallbacks,
  signal: AbortSignal,
): void {
  /** The press that is under way: a finger's, which may yet turn out to be scrolling, or one that was let pass. */
  let press: 'none' | 'finger' | 'passing' = 'none';
  const isOpener = (node: unknown) => opener !== undefined && contains(opener, node);
  // The window cannot see into a closed shadow root, and is told of its host in place of the popup.
  const targetOf = (event: Event) => {
    const [target] = event.composedPath();
    const isHidden = isElement(target) && !unmasked(target).shadowRoot && contains(target, panel);
    return isHidden && matches(panel, event.type === 'focusin' ? ':focus-within' : ':hover') ? panel : target;
  };

  const dismissBy = (event: MouseEvent) => {
    const isToggle = event.button === 0 && isOpener(targetOf(event));
    if (!dismiss(isToggle)) swallowPress(event);
  };
  const onDown = (event: PointerEvent) => {
    const target = targetOf(event);
    press = 'passing';
    if (!isOutside(target) || isOnScrollbar(event, target)) return;
    if (event.pointerType === 'touch') press = 'finger';
    else dismissBy(event);
  };
  const forgetPress = () => {
    press = 'none';
  };
  const onUp = (event: PointerEvent) => {
    const isTap = press === 'finger' && event.type === 'pointerup';
    forgetPress();
    if (isTap) dismissBy(event);
  };
  // A key, or assistive technology, presses the opener.
  const onClick = (event: MouseEvent) => {
    const target = targetOf(event);
    if (event.detail === 0 && isOpener(target) && isOutside(target)) dismissBy(event);
  };
  // A finger that is held for a menu of its own never taps.
  const onContextMenu = (event: MouseEvent) => {
    if (press === 'finger') dismissBy(event);
  };
  const onFocusAt = (target: unknown) => {
    if (isTakingFocusBack || press !== 'none' || !isOutside(target) || isOpener(target)) return;
    // Unless a guard has moved it on already, to a question of its own.
    if (!dismiss(false) && activeElement() === target) takeFocusBack(moveFocusIn);
  };
  // A press in a frame is never heard, but the window loses focus to it.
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
