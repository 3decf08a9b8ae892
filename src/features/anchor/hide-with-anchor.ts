import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';
import type { Live } from '../../platform/live.js';

function isClipped({ isIntersecting, boundingClientRect, target }: IntersectionObserverEntry): boolean {
  // Chrome 119 cannot observe a shape in an `<svg>`. It reports an empty rectangle, which never intersects.
  const { x, y, width, height } = boundingClientRect;
  const isMeasured = [x, y, width, height].some(Boolean);
  // If the anchor is not rendered at all, the popup is centred instead, and must stay visible.
  return !isIntersecting && isMeasured && unmasked(target).getClientRects().length > 0;
}

/** Hides the panel while its anchor is scrolled out of view. */
export function hideWithAnchor(
  panel: HTMLElement,
  settings: Live<unknown>,
  findAnchor: () => Element | undefined,
  signal: AbortSignal,
): void {
  panel.classList.remove('clipped');
  if (typeof IntersectionObserver === 'undefined') return; // jsdom has no IntersectionObserver.
  const observer = new IntersectionObserver((entries) => {
    const latest = entries.at(-1);
    panel.classList.toggle('clipped', latest !== undefined && isClipped(latest));
  });
  let watched: Element | undefined;
  onAbort(signal, () => observer.disconnect());
  settings.watch(() => {
    const anchor = findAnchor();
    if (anchor === watched) return;
    watched = anchor;
    observer.disconnect();
    panel.classList.remove('clipped');
    if (anchor) observer.observe(anchor);
  }, signal);
}
