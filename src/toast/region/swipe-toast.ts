import type { Axis, Coords } from '@floating-ui/dom';
import { matches } from '../../platform/dom/nodes.js';
import { isHandledByContent, wouldScroll } from '../../platform/drag/content-drags.js';
import { rubberBand, shouldDismissOnRelease } from '../../platform/drag/release.js';
import { isOnControl, watchDrag, type Claim, type Drag, type Press } from '../../platform/drag/watch-drag.js';
import { isOnText } from './is-on-text.js';

/** The panel length that is used to decide whether a swipe went far enough, in px. */
const swipeLength = 135;

/** Lets a toast be swiped away sideways, or towards its edge of the screen. */
export function swipeToast(
  element: HTMLElement,
  edge: 'top' | 'bottom',
  dismiss: () => void,
  signal: AbortSignal,
): void {
  const begin = (axis: Axis): Drag => {
    const shiftOf = (offset: Coords) => {
      if (axis === 'x') return offset.x;
      return edge === 'top' ? rubberBand(offset.y, -Infinity, 0) : rubberBand(offset.y, 0, Infinity);
    };
    const draw = (shift: string) => {
      element.style.transform = shift && `translate${axis.toUpperCase()}(${shift})`;
    };
    const endDrag = () => {
      element.removeAttribute('data-held');
      draw('');
    };
    element.setAttribute('data-held', '');
    return {
      move: (offset) => draw(`${shiftOf(offset)}px`),
      release(offset, velocity, turnedBack) {
        const shift = shiftOf(offset);
        const direction = axis === 'x' ? Math.sign(shift) : { top: -1, bottom: 1 }[edge];
        endDrag();
        if (turnedBack[axis]) return;
        if (
          !shouldDismissOnRelease(
            { length: swipeLength - shift * direction, speed: -velocity[axis] * direction },
            swipeLength,
          )
        ) {
          return;
        }
        draw(`calc(${shift}px + ${direction * 100}%)`);
        dismiss();
      },
      cancel: endDrag,
    };
  };

  const onPress = (press: Press): Claim | undefined => {
    if (!press.isFinger && (isOnControl(press) || isOnText(press.path[0], press))) return undefined;
    if (press.path.some((element) => matches(element, '[role=slider]'))) return undefined;
    return (offset) => {
      const axis = Math.abs(offset.x) > Math.abs(offset.y) ? 'x' : 'y';
      const belongsToContent = wouldScroll(press.path, axis, offset[axis]) || isHandledByContent(press.path, axis);
      return press.isFinger && belongsToContent ? 'never' : begin(axis);
    };
  };
  watchDrag(element, onPress, signal);
}
