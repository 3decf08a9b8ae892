import { bodyElement, rootElement } from '../document.js';
import { ancestors } from '../dom/tree.js';
import { viewportHeight, viewportWidth } from '../globals.js';
import { rootBackground } from './root-background.js';

/** A background with less opacity than this is ignored when deciding whether the page is dark. */
const minOpacity = 0.5;

/** Whether a computed colour is nearer black than white, or `undefined` if it is transparent or unknown. */
export function isDarkColor(color: string): boolean | undefined {
  const numbers = color.match(/(?<=[\s(])-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  const [first, second = 0, third = 0, opacity = 1] = numbers;
  if (first === undefined || opacity < minOpacity) return undefined;
  if (/^ok(lab|lch)/.test(color)) return first < 0.6;
  if (/^(lab|lch)/.test(color)) return first < 50;
  const full = color.startsWith('rgb') ? 255 : 1;
  return (0.3 * first + 0.59 * second + 0.11 * third) / full < 0.5;
}

function fillsMostOfScreen(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > viewportWidth() / 2 && height > viewportHeight() / 2;
}

/** Whether the page around an element looks dark, whatever its `color-scheme` says. */
export function isPageDark(within: Element): boolean {
  const body = bodyElement();
  const hasDarkBackground = (element: Element) => isDarkColor(getComputedStyle(element).backgroundColor);
  const isDark = hasDarkBackground(body) ?? isDarkColor(rootBackground());
  if (isDark !== undefined) return isDark;
  // An app may paint a wrapper instead. Under a picture or a gradient, light text is the only sign.
  const wrapper = ancestors(within).findLast(
    (element) => element !== rootElement() && hasDarkBackground(element) !== undefined,
  );
  if (wrapper && hasDarkBackground(wrapper) && fillsMostOfScreen(wrapper)) return true;
  return isDarkColor(getComputedStyle(body).color) === false;
}
