import { adoptStyles } from '../dom/adopt-styles.js';

/** Adds rules that printing ignores, and gives back the undo. */
function onScreen(rules: string): () => void {
  return adoptStyles(document, `@media screen { ${rules} }`);
}

/**
 * Stops the page from scrolling, with nothing moving, and gives back the undo.
 *
 * It is a style sheet, not inline styles: another library's lock would save those as the page's own, and put them back.
 *
 * A change to the gutter restyles the whole page, and so does a dialog that turns modal or back. So neither half reads
 * the layout after that change: if the dialog's comes next, one restyle serves both.
 */
export function lockScroll(): () => void {
  const root = document.documentElement;
  const rootStyle = getComputedStyle(root);
  // The viewport takes its overflow from <body> while <html> sets none. Setting it on <html> then would turn <body>
  // into a scroller of its own, and lose the scroll position.
  const isFromBody = rootStyle.overflow === 'visible' && getComputedStyle(document.body).contain === 'none';
  const hasScrollbar = innerWidth > root.clientWidth;
  const width = root.offsetWidth;
  const needsGutter = hasScrollbar && rootStyle.scrollbarGutter === 'auto';
  const dropGutter = needsGutter ? onScreen(':root { scrollbar-gutter: stable }') : undefined;
  const undos = [onScreen(`${isFromBody ? ':root > body' : ':root'} { overflow: hidden !important }`)];

  // Safari has no gutter before 18.2, and since then not one as wide as a styled scrollbar.
  queueMicrotask(() => {
    const isLocked = undos.length > 0;
    const gained = hasScrollbar && isLocked ? root.offsetWidth - width : 0;
    if (gained <= 0) return;
    undos.push(onScreen(`:root { padding-right: calc(${rootStyle.paddingRight} + ${gained}px) !important }`));
  });

  return () => {
    for (const undo of undos.splice(0)) undo();
    // The scrollbar comes back into its gutter. With none, the page is laid out twice: without it, then with it.
    if (needsGutter) root.getBoundingClientRect();
    dropGutter?.();
  };
}
