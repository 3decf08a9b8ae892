import { bodyElement, rootElement } from '../../platform/document.js';
import { viewportWidth } from '../../platform/globals.js';
import { onAbort } from '../../platform/lifetime.js';
import { adoptStyles } from '../../platform/style/adopt-styles.js';
import { px, zoomOf } from '../../platform/style/zoom.js';
import { dimGutter } from './dim-gutter.js';

/** Adds CSS rules to the page until `signal` aborts. They do not apply when the page is printed. */
function addScreenRules(rules: string, signal: AbortSignal): void {
  adoptStyles(document, `@media screen { ${rules} }`, signal);
}

/** Containment of any kind, on `<html>` or `<body>`, keeps the body's overflow from reaching the viewport. */
function isContained(style: CSSStyleDeclaration): boolean {
  const values = ['contain', 'container-type', 'content-visibility'].map((name) => style.getPropertyValue(name));
  return values.some((value) => !['', 'none', 'normal', 'visible', 'scroll-state'].includes(value));
}

/**
 * Tells our own fixed elements, which have `data-popup-fixed`, how wide the page is beside its scrollbar. Chromium 119
 * lets a fixed element spread into the gutter, and Safari before 18.2 has no gutter.
 */
function fixedWidthRule(root: HTMLElement): string {
  const width = px(root.clientWidth / zoomOf(bodyElement()));
  // Not `100vw`, since browsers differ on whether that includes the gutter. So the rule lasts only until a resize.
  const untilResized = `(min-width: ${viewportWidth() - 1}px) and (max-width: ${viewportWidth() + 1}px)`;
  return `@media ${untilResized} { [data-popup-fixed] { --_page-width: ${width} } }`;
}

/**
 * Stops the page from scrolling until `signal` aborts, without shifting its layout.
 *
 * It uses a style sheet, because another library's scroll lock would save inline styles as the page's own, and restore
 * them later.
 *
 * Changing the gutter makes the browser recalculate the whole page's styles, and so does opening or closing a modal
 * dialog. So neither locking nor unlocking reads the layout after changing the gutter: if the dialog changes next, one
 * recalculation covers both.
 */
export function lockScroll(backdrop: Element | undefined, signal: AbortSignal): void {
  const root = rootElement();
  const rootStyle = getComputedStyle(root);
  const bodyStyle = getComputedStyle(bodyElement());
  // The viewport takes its overflow from <body> while <html> sets none. Setting it on <html> then would turn <body>
  // into a scroller of its own, and lose the scroll position.
  const isFromBody =
    rootStyle.overflow === 'visible' &&
    !isContained(rootStyle) &&
    !isContained(bodyStyle) &&
    bodyStyle.display !== 'contents';
  const hasScrollbar = root.clientWidth > 0 && viewportWidth() > root.clientWidth;
  const width = root.offsetWidth;
  const gutter = rootStyle.getPropertyValue('scrollbar-gutter'); // Empty in Safari before 18.2.
  const needsGutter = hasScrollbar && gutter === 'auto';
  const hasGutter = hasScrollbar || gutter.startsWith('stable');
  const keepFixedWidth = hasScrollbar ? fixedWidthRule(root) : '';

  if (hasGutter && backdrop) dimGutter(backdrop, addScreenRules, signal);
  addScreenRules(`${isFromBody ? ':root > body' : ':root'} { overflow: hidden !important }`, signal);
  if (!hasGutter) return;

  // Transitions are turned off, or the background would visibly animate as `dimGutter` moves it from <body> to <html>.
  const keepGutter = needsGutter ? ':root { scrollbar-gutter: stable }' : '';
  const gutterRules = new AbortController();
  addScreenRules(
    `${keepGutter} ${keepFixedWidth} :root, :root > body { transition: none !important }`,
    gutterRules.signal,
  );
  onAbort(signal, () => {
    // Forces a layout, so that the scrollbar returns while its gutter is still there. Otherwise the page is laid out
    // twice: without the scrollbar, and then with it.
    root.getBoundingClientRect();
    gutterRules.abort();
  });

  // Safari has no gutter before 18.2, and since then not one as wide as a styled scrollbar.
  queueMicrotask(() => {
    const gained = signal.aborted ? 0 : root.offsetWidth - width;
    if (gained <= 0) return;
    addScreenRules(`:root { padding-right: calc(${rootStyle.paddingRight} + ${gained}px) !important }`, signal);
  });
}
