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
  const scrollbar = innerWidth - root.clientWidth;

  const gutter = rootStyle.getPropertyValue('scrollbar-gutter');

  let room = '';
  if (scrollbar > 0 && !gutter.includes('stable')) {
    // Safari before 18.2 has no gutter.
    room = gutter ? 'scrollbar-gutter:stable' : `padding-right:calc(${rootStyle.paddingRight} + ${scrollbar}px)`;
  }
  const source = isFromBody ? ':root>body' : ':root';
  return adopt(document, `@media screen{${source}{overflow:hidden!important}:root{${room}}}`);
}
