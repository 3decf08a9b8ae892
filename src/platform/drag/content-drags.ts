// Works out whether a touch move belongs to the content under the finger.

import type { Axis } from '@floating-ui/dom';
import { isTag } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';

/** Whether content uses `touch-action` to handle moves along this axis itself, as a map or a carousel does. */
export function isHandledByContent(path: HTMLElement[], axis: Axis): boolean {
  const letsBrowserPan = axis === 'y' ? /auto|manipulation|pan-y|pan-up|^$/ : /auto|manipulation|pan-x|^$/;
  return path.some((element) => !letsBrowserPan.test(getComputedStyle(element).touchAction));
}

function canScroll(element: HTMLElement, axis: Axis, step: number): boolean {
  const { scrollTop, scrollLeft, scrollHeight, scrollWidth, clientHeight, clientWidth } = unmasked(element);
  const range = axis === 'y' ? scrollHeight - clientHeight : scrollWidth - clientWidth;
  const { overflowX, overflowY, direction } = getComputedStyle(element);
  const scrolls = /auto|scroll/.test(axis === 'y' ? overflowY : overflowX) || isTag(element, 'input');
  if (range < 1 || !scrolls) return false;
  const fromLeft = direction === 'rtl' ? range + scrollLeft : scrollLeft;
  const position = axis === 'y' ? scrollTop : fromLeft;
  return step > 0 ? position >= 1 : position <= range - 1;
}

/** Whether a finger that moves by `step` along an axis would scroll something. */
export function wouldScroll(path: HTMLElement[], axis: Axis, step: number): boolean {
  return path.some((element) => canScroll(element, axis, step));
}
