import { stage } from '../host/stage.js';
import { capture, listen } from '../lifetime.js';

function isOutside(panel: HTMLElement, event: MouseEvent): boolean {
  // A modal dialog's own transparent backdrop lies over the host's, and its events come from the dialog.
  if (event.target !== panel) return event.target === stage.backdrop;
  const { left, right, top, bottom } = panel.getBoundingClientRect();
  return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
}

/** Calls `dismiss` when a press of the primary button both starts and ends on the backdrop. */
export function watchBackdrop(panel: HTMLElement, dismiss: () => void, signal: AbortSignal): void {
  // A text selection can end on the backdrop, so a click alone proves nothing.
  let press: 'none' | 'started' | 'ended' = 'none';
  const onClick = (event: MouseEvent) => {
    if (press !== 'ended' || !event.detail) return;
    press = 'none';
    event.stopPropagation(); // The popup may be declared inside the very thing that opens it.
    event.preventDefault();
    dismiss();
  };
  listen(window, 'pointerdown', () => (press = 'none'), signal, capture);
  listen(window, 'click', onClick, signal, capture);
  for (const surface of [panel, stage.backdrop]) {
    const onDown = (event: PointerEvent) => !event.button && isOutside(panel, event) && (press = 'started');
    const onUp = (event: PointerEvent) => press === 'started' && isOutside(panel, event) && (press = 'ended');
    listen(surface, 'pointerdown', onDown, signal);
    listen(surface, 'pointerup', onUp, signal);
    listen(surface, 'mousedown', (event) => isOutside(panel, event) && event.preventDefault(), signal); // Keeps focus.
    listen(surface, 'click', onClick, signal); // iOS sends a tap's click only to an element that listens for it.
  }
}
