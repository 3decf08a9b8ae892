// Works out whether a touch move belongs to the content under the finger.

import type { Axis } from '@floating-ui/dom';
import { isTag } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';

/** Whether content uses `touch-action` to handle moves along this axis itself, as a map or a carousel does. */
export function isHandledByContent(path: HTMLElement[], axis: Axis): boolean {
  const letsBrowserPan = axis === 'y' ? /auto|manipulation|pan-y|pan-up|^$/ : /auto|manipulation|pan-x|^$/;
  return path.some((element) => !letsBrowserPan.test(getComputedStyle(element).touchAction));
}

/** Whether a scroller starts at its bottom or right, as a chat list does. Its scroll offset then goes from 0 downwards. */
function startsAtEnd({ display, flexDirection, direction }: CSSStyleDeclaration, axis: Axis): boolean {
  const isReversed = display.endsWith('flex') && flexDirection === (axis === 'y' ? 'column-reverse' : 'row-reverse');
  return axis === 'x' && direction === 'rtl' ? !isReversed : isReversed;
}

function canScroll(element: HTMLElement, axis: Axis, step: number): boolean {
  const { scrollTop, scrollLeft, scrollHeight, scrollWidth, clientHeight, clientWidth } = unmasked(element);
  const range = axis === 'y' ? scrollHeight - clientHeight : scrollWidth - clientWidth;
  const style = getComputedStyle(element);
  const scrolls = /auto|scroll/.test(axis === 'y' ? style.overflowY : style.overflowX) || isTag(element, 'input');
  if (range < 1 || !scrolls) return false;
  const offset = axis === 'y' ? scrollTop : scrollLeft;
  const position = offset < 0 || startsAtEnd(style, axis) ? range + offset : offset;
  return step > 0 ? position >= 1 : position <= range - 1;
}

/** Whether a finger that moves by `step` along an axis would scroll something. */
export function wouldScroll(path: HTMLElement[], axis: Axis, step: number): boolean {
  return path.some((element) => canScroll(element, axis, step));
}
