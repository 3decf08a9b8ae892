import { isDarkColor, isPageDark } from '../platform/style/page-darkness.js';

/** Whether the page is dark but has not told the browser so, which would leave the popup a white slab on it. */
export function needsDarkScheme(popup: Element, asker: Element): boolean {
  return getComputedStyle(popup).colorScheme === 'normal' && isPageDark(asker);
}

/** Turns a popup dark, unless the page has colours of its own for it which that would leave unreadable. */
export function turnDark(popup: HTMLElement): void {
  popup.style.colorScheme = 'dark';
  // By then the panel has been drawn, and not yet painted.
  queueMicrotask(() => {
    const panel = popup.shadowRoot?.querySelector('dialog');
    if (!panel) return;
    const texts = [panel, ...popup.querySelectorAll('.popup-text')];
    const hasDarkText = texts.some((text) => isDarkColor(getComputedStyle(text).color));
    if (hasDarkText || isDarkColor(getComputedStyle(panel).backgroundColor) === false) popup.style.colorScheme = '';
  });
}
