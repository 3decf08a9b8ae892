import { contains, find } from '../platform/dom/tree.js';
import { activeElement } from '../platform/focus/active-element.js';
import { focus, wantsFocus } from '../platform/focus/focus.js';

/**
 * Runs `redraw`. If `container` loses focus as a result, focus returns to the same element, or else to the element that
 * asks for initial focus, or else to the dialog.
 */
export function preserveFocus(container: HTMLElement, redraw: () => void): void {
  const before = activeElement();
  const wasInside = contains(container, before);
  redraw();
  if (!before || !wasInside) return;
  const now = activeElement();
  if (contains(container, now) && !now?.matches(':disabled')) return;
  if (!before.matches(':disabled') && focus(before)) return;
  if (find(container, (element) => wantsFocus(element) && focus(element))) return;
  focus(container.shadowRoot?.querySelector('dialog') ?? container);
}
