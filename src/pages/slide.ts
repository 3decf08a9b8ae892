import { unmasked } from '../platform/dom/unmasked.js';
import { animationsOf } from '../platform/style/animations.js';

function freeze(layer: HTMLElement, width: number, height: number): void {
  Object.assign(layer.style, { width: `${width}px`, height: `${height}px`, flex: 'none' });
}

function thaw(layer: HTMLElement): void {
  layer.style.cssText = '';
}

/**
 * Slides from one layer of a stack to another, while the stack's size goes from the one's to the other's. Resolves when
 * the old layer is out of sight. The styles place a layer by its class: `behind`, `ahead`, or none for the top.
 */
export async function slide(
  stack: HTMLElement,
  from: HTMLElement | undefined,
  to: HTMLElement | undefined,
  isPush: boolean,
): Promise<void> {
  const before = { width: `${stack.offsetWidth}px`, height: `${stack.offsetHeight}px` };
  const wasDrawn = stack.offsetHeight > 0;
  if (wasDrawn) {
    stack
      .getAnimations()
      .find(({ id }) => id === 'resize')
      ?.cancel();
  }
  if (from) {
    // A layer that changed size while out of sight could lose its scroll position.
    freeze(from, from.offsetWidth, from.offsetHeight);
    from.inert = true;
    from.className = isPush ? 'behind' : 'ahead';
  }
  if (to) {
    to.className = '';
    thaw(to);
    to.inert = false;
  }
  if (!wasDrawn || !from || !to) return;

  // Components in the new page render in microtasks, so its size is known only just before the frame.
  if (!unmasked(document).hidden) await new Promise(requestAnimationFrame);
  const duration = parseFloat(getComputedStyle(to).transitionDuration) * 1000;
  if (duration && !to.className) {
    const { offsetWidth: width, offsetHeight: height } = stack;
    freeze(to, width, height);
    const resize = stack.animate([before, { width: `${width}px`, height: `${height}px` }], {
      id: 'resize',
      duration,
      easing: 'ease',
    });
    resize.onfinish = () => {
      if (!to.className) thaw(to);
    };
  }
  await animationsOf(from);
}
