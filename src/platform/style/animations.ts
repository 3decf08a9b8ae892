import { unmasked } from '../dom/unmasked.js';

/** Resolves when the element's own animations are over or cancelled. Endless ones are not waited for. */
export function animationsOf(element: Partial<Element>): Promise<unknown> {
  // A background tab runs no animations, and jsdom has none.
  const running = unmasked(document).hidden ? [] : (element.getAnimations?.() ?? []);
  const finite = running.filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity);
  return Promise.allSettled(finite.map((animation) => animation.finished));
}

/** How long the element's transitions take, in ms. Our styles make that 0 under `prefers-reduced-motion`. */
export function transitionTimeOf(element: Element): number {
  return (parseFloat(getComputedStyle(element).transitionDuration) || 0) * 1000;
}
