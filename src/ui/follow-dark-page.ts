import { bodyElement, rootElement } from '../platform/document.js';
import { ancestors } from '../platform/dom/tree.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { isDarkColor, isPageDark } from '../platform/style/page-darkness.js';
import { watchTheme } from '../platform/style/watch-theme.js';

/** Whether the page is dark but sets no `color-scheme`, which would leave the popup white on a dark page. */
export function needsDarkScheme(popup: Element, opener: Element): boolean {
  return getComputedStyle(popup).colorScheme === 'normal' && isPageDark(opener);
}

/** Sets `color-scheme: dark` on a popup, and undoes that if the page's own colours would make it unreadable. */
function applyDarkScheme(popup: HTMLElement): void {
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

interface DarkPageOptions {
  /** The element that the popup or toast was opened from. Default: `<body>`. */
  opener?: Element | undefined;
  /** Returns false while it holds the app's own content, which may have been coloured for a light background. */
  canBeDark?: () => boolean;
}

/**
 * Keeps a popup or a toast dark while the page is dark but sets no `color-scheme`, until `signal` aborts. The element
 * must be in the page. Call the returned function when the answer of `canBeDark` may have changed.
 */
export function followDarkPage(
  element: HTMLElement,
  { opener = bodyElement(), canBeDark = () => true }: DarkPageOptions,
  signal: AbortSignal,
): () => void {
  // The opener may be removed while the element shows, so what is around it is listed now.
  const surroundings = [...ancestors(opener), bodyElement()];
  let isNeeded = false;
  const apply = () => {
    if (isNeeded && canBeDark()) applyDarkScheme(element);
    else if (element.style.colorScheme) element.style.colorScheme = '';
  };
  const readPage = () => {
    // Once the element has our scheme, only its parent shows whether the page has set one.
    const [, parent = element] = element.style.colorScheme ? ancestors(element) : [];
    const nearest = surroundings.find((around) => unmasked(around).isConnected) ?? bodyElement();
    isNeeded = needsDarkScheme(parent, nearest);
    apply();
  };
  watchTheme([...surroundings, rootElement()], readPage, signal);
  readPage();
  return apply;
}
