import { isDarkColor, isPageDark } from '../platform/style/page-darkness.js';

/** Whether the page is dark but sets no `color-scheme`, which would leave the popup white on a dark page. */
export function needsDarkScheme(popup: Element, opener: Element): boolean {
  return getComputedStyle(popup).colorScheme === 'normal' && isPageDark(opener);
}

/** Sets `color-scheme: dark` on a popup, and undoes that if the page's own colours would make it unreadable. */
export function applyDarkScheme(popup: HTMLElement): void {
  popup.style.colorScheme = 'dark';
  // When the microtask runs, the panel has been rendered but not yet painted.
  queueMicrotask(() => {
    const panel = popup.shadowRoot?.querySelector('dialog');
    if (!panel) return;
    const texts = [panel, ...popup.querySelectorAll('.popup-text')];
    const hasDarkText = texts.some((text) => isDarkColor(getComputedStyle(text).color));
    if (hasDarkText || isDarkColor(getComputedStyle(panel).backgroundColor) === false) popup.style.colorScheme = '';
  });
}
