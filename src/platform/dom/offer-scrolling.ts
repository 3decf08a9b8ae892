/** Makes a box a tab stop while it scrolls. Safari lets no keyboard into it otherwise. */
export function offerScrolling(box: HTMLElement): void {
  if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
  else box.removeAttribute('tabindex');
}
