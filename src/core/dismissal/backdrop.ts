import { capture, listen } from '../../platform/events/listen.js';

/** Calls `dismiss` when a press of the primary button both starts and ends on the backdrop. */
export function watchBackdrop(
  panel: HTMLElement,
  backdrop: HTMLElement | undefined,
  dismiss: () => void,
  signal: AbortSignal,
): void {
  const isOutside = (event: MouseEvent) => {
    // A modal dialog's transparent `::backdrop` covers the host's backdrop, and its events have the dialog as their
    // target.
    if (event.target !== panel) return event.target === backdrop;
    const { left, right, top, bottom } = panel.getBoundingClientRect();
    return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
  };

  // Dragging to select text can end in a click on the backdrop, so the press must also have started there.
  let press: 'none' | 'started' | 'ended' = 'none';
  const forgetPress = () => {
    press = 'none';
  };
  const onDown = (event: PointerEvent) => {
    if (event.button === 0 && isOutside(event)) press = 'started';
  };
  const onUp = (event: PointerEvent) => {
    if (press === 'started' && isOutside(event)) press = 'ended';
  };
  const keepFocus = (event: MouseEvent) => {
    if (isOutside(event)) event.preventDefault();
  };
  const onClick = (event: MouseEvent) => {
    if (press !== 'ended' || event.detail === 0) return;
    forgetPress();
    event.stopPropagation(); // The popup may be declared inside the element that opens it.
    event.preventDefault();
    dismiss();
  };

  listen(window, 'pointerdown', forgetPress, signal, capture);
  listen(window, 'click', onClick, signal, capture);
  for (const surface of [panel, backdrop]) {
    listen(surface, 'pointerdown', onDown, signal);
    listen(surface, 'pointerup', onUp, signal);
    listen(surface, 'mousedown', keepFocus, signal);
    listen(surface, 'click', onClick, signal); // iOS sends a tap's click only to an element that listens for it.
  }
}
