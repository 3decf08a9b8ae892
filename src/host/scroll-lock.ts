import { adopt } from './layer.js';

/**
 * Stops the page from scrolling, with nothing moving, and gives back the undo.
 *
 * It is a style sheet, not inline styles: another library's lock would save those as the page's own, and put them back.
 */
export function lockScroll(): () => void {
  const root = document.documentElement;
  const rootStyle = getComputedStyle(root);
  // The viewport takes its overflow from <body> while <html> sets none. Setting it on <html> then would turn <body>
  // into a scroller of its own, and lose the scroll position.
  const isFromBody = rootStyle.overflow === 'visible' && getComputedStyle(document.body).contain === 'none';
  const hasScrollbar = innerWidth > root.clientWidth;
  const gutter = hasScrollbar && rootStyle.scrollbarGutter === 'auto' ? ':root{scrollbar-gutter:stable}' : '';
  const width = root.offsetWidth;
  const onScreen = (rules: string) => adopt(document, `@media screen{${rules}}`);
  const unlock = onScreen(`${isFromBody ? ':root>body' : ':root'}{overflow:hidden!important}${gutter}`);

  // Safari has no gutter before 18.2, and since then not one as wide as a styled scrollbar.
  const gained = hasScrollbar ? root.offsetWidth - width : 0;
  if (gained <= 0) return unlock;
  const unpad = onScreen(`:root{padding-right:calc(${rootStyle.paddingRight} + ${gained}px)!important}`);
  return () => {
    unlock();
    unpad();
  };
}
