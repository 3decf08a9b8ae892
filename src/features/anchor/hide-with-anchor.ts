import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';
import type { Live } from '../../platform/live.js';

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
    // If the anchor is not rendered at all, the popup is centred instead, and must stay visible.
    const isClipped = latest?.isIntersecting === false && unmasked(latest.target).getClientRects().length > 0;
    panel.classList.toggle('clipped', isClipped);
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
