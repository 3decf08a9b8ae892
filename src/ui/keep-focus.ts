import { contains, find } from '../platform/dom/tree.js';
import { activeElement, focus, wantsFocus } from '../platform/focus/focus.js';

/** Runs `redraw`. If that drops the focus that was in `container`, it goes back, or else to where it began. */
export function keepingFocus(container: HTMLElement, redraw: () => void): void {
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
