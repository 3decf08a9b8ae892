import { activeElement, focus } from '../../dom/focus.js';
import { capture, listen } from '../../dom/listen.js';
import { unmasked } from '../../dom/unmasked.js';

/**
 * Gives the panel focus when a press on its text has left focus on `<body>`, from where keys do not reach the popup.
 * Chromium 119 does that for slotted content. Newer browsers focus the panel themselves.
 */
export function focusPanelOnClick(panel: HTMLElement, signal: AbortSignal): void {
  const onMouseUp = () => {
    if (activeElement() === unmasked(document).body) focus(panel);
  };
  listen(panel, 'mouseup', onMouseUp, signal, capture);
}
