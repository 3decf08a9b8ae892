import { bodyElement, rootElement } from '../../platform/document.js';
import { listen } from '../../platform/events/listen.js';
import { lifetimeWithin, onAbort } from '../../platform/lifetime.js';
import { rememberRootBackground } from '../../platform/style/root-background.js';

/** The properties of a background layer, with the values that make the layer cover the whole element. */
const coveringLayer = {
  'background-size': 'auto',
  'background-position': '0 0',
  'background-repeat': 'repeat',
  'background-attachment': 'scroll',
  'background-origin': 'padding-box',
  'background-clip': 'border-box',
};

/** How opaque a computed colour is, from 0 to 1. */
function alphaOf(color: string): number {
  return Number(/(?:\/|^rgba\(.*,)\s*([\d.]+)\)$/.exec(color)?.[1] ?? 1);
}

/** The rules that paint the page's own background as an image, over a colour that is dimmed. */
function dimmingRules(dim: string, signal: AbortSignal): string {
  const rootStyle = getComputedStyle(rootElement());
  const isFromBody = rootStyle.backgroundImage === 'none' && alphaOf(rootStyle.backgroundColor) === 0;
  const page = isFromBody ? getComputedStyle(bodyElement()) : rootStyle;
  const opacity = alphaOf(page.backgroundColor);
  // A frame with no colour of its own lets its parent show through, and must go on doing so.
  if (opacity < 1 && window !== window.top) return '';
  rememberRootBackground(page.backgroundColor, signal);

  const over = (color: string, alpha: number, below: string) =>
    `color-mix(in srgb, rgb(from ${color} r g b / 1) ${alpha * 100}%, ${below})`;
  const own = over(page.backgroundColor, opacity, 'Canvas');
  const layers = Object.entries(coveringLayer).map(
    ([name, covering]) => `${name}: ${page.getPropertyValue(name)}, ${covering} !important;`,
  );
  return `@supports (color: rgb(from red r g b)) {
    :root {
      background-color: ${over(dim, alphaOf(dim), own)} !important;
      background-image: ${page.backgroundImage}, linear-gradient(${own}, ${own}) !important;
      ${layers.join('')}
    }
    ${isFromBody ? ':root > body { background: none !important }' : ''}
  }`;
}

/**
 * Computes CSS rules that dim the scrollbar gutter, and passes them to `apply`, now and whenever the page's theme may
 * have changed. In Chromium nothing in the top layer paints in the gutter, which shows the root's background colour but
 * not its background image.
 */
export function dimGutter(
  backdrop: Element,
  apply: (rules: string, signal: AbortSignal) => void,
  signal: AbortSignal,
): void {
  // How the gutter is painted cannot be feature-detected. In Firefox the backdrop covers it, and these rules would show
  // as a stripe.
  if (!navigator.userAgent.includes('Chrome/')) return;
  let rules: AbortController | undefined;
  const update = () => {
    rules?.abort();
    rules = lifetimeWithin(signal);
    apply(dimmingRules(getComputedStyle(backdrop).backgroundColor, rules.signal), rules.signal);
  };
  const themeChanges = new MutationObserver(update);
  onAbort(signal, () => themeChanges.disconnect());
  for (const element of [rootElement(), bodyElement()]) {
    themeChanges.observe(element, { attributes: true });
  }
  listen(matchMedia('(prefers-color-scheme: dark)'), 'change', update, signal);
  update();
}
