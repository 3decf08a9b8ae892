import { activeElement } from '../focus/active-element.js';

/** Makes an element a tab stop while its content overflows. Otherwise it cannot be scrolled by keyboard in Safari. */
export function makeFocusableIfScrollable(box: HTMLElement): void {
  if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
  // Without the attribute, the browser would move focus from the element to `<body>`.
  else if (activeElement() === box) box.tabIndex = -1;
  else box.removeAttribute('tabindex');
}
