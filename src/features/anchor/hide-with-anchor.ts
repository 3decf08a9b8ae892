import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';
import type { Live } from '../../platform/live.js';

/** Keeps the panel out of sight while its anchor is scrolled out of it. */
export function hideWithAnchor(
  panel: HTMLElement,
  settings: Live<unknown>,
  findAnchor: () => Element | undefined,
  signal: AbortSignal,
): void {
  panel.classList.remove('clipped');
  if (typeof IntersectionObserver === 'undefined') return; // jsdom.
  const sight = new IntersectionObserver((entries) => {
    const latest = entries.at(-1);
    // An anchor with no box at all has left the popup centred.
    const isClipped = latest?.isIntersecting === false && unmasked(latest.target).getClientRects().length > 0;
    panel.classList.toggle('clipped', isClipped);
  });
  let watched: Element | undefined;
  onAbort(signal, () => sight.disconnect());
  settings.watch(() => {
    const anchor = findAnchor();
    if (anchor === watched) return;
    watched = anchor;
    sight.disconnect();
    panel.classList.remove('clipped');
    if (anchor) sight.observe(anchor);
  }, signal);
}
