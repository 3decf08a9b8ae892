import { unmasked } from '../platform/dom/unmasked.js';
import { animationsOf } from '../platform/style/animations.js';

function lockSize(layer: HTMLElement, width: number, height: number): void {
  Object.assign(layer.style, { width: `${width}px`, height: `${height}px`, flex: 'none' });
}

function unlockSize(layer: HTMLElement): void {
  layer.style.cssText = '';
}

/**
 * Slides from one layer of a stack to another, and animates the stack's size to fit the new one. Resolves when the old
 * layer has slid out. The styles position a layer by its class: `behind`, `ahead`, or none for the top.
 */
export async function slide(
  stack: HTMLElement,
  from: HTMLElement | undefined,
  to: HTMLElement | undefined,
  isPush: boolean,
): Promise<void> {
  const before = { width: `${stack.offsetWidth}px`, height: `${stack.offsetHeight}px` };
  const wasRendered = stack.offsetHeight > 0;
  if (wasRendered) {
    stack
      .getAnimations()
      .find(({ id }) => id === 'resize')
      ?.cancel();
  }
  if (from) {
    // A layer that changed size while hidden could lose its scroll position.
    lockSize(from, from.offsetWidth, from.offsetHeight);
    from.inert = true;
    from.className = isPush ? 'behind' : 'ahead';
  }
  if (to) {
    to.className = '';
    unlockSize(to);
    to.inert = false;
  }
  if (!wasRendered || !from || !to) return;

  // Components in the new page render in microtasks, so its size is known only just before the frame.
  if (!unmasked(document).hidden) await new Promise(requestAnimationFrame);
  const duration = parseFloat(getComputedStyle(to).transitionDuration) * 1000;
  if (duration && !to.className) {
    const { offsetWidth: width, offsetHeight: height } = stack;
    lockSize(to, width, height);
    const resize = stack.animate([before, { width: `${width}px`, height: `${height}px` }], {
      id: 'resize',
      duration,
      easing: 'ease',
    });
    resize.onfinish = () => {
      if (!to.className) unlockSize(to);
    };
  }
  await animationsOf(from);
}
