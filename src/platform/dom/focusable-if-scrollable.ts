/** Makes an element a tab stop while its content overflows. Otherwise it cannot be scrolled by keyboard in Safari. */
export function makeFocusableIfScrollable(box: HTMLElement): void {
  if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
  else box.removeAttribute('tabindex');
}
