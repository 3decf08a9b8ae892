import { bodyElement } from '../../platform/document.js';
import { capture, listen } from '../../platform/events/listen.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { focus } from '../../platform/focus/focus.js';

/**
 * Gives the panel focus when a press on its text has left focus on `<body>`, from where keys do not reach the popup.
 * Chromium 119 does that for slotted content. Newer browsers focus the panel themselves.
 */
export function focusPanelOnClick(panel: HTMLElement, signal: AbortSignal): void {
  const onMouseUp = () => {
    if (activeElement() === bodyElement()) focus(panel);
  };
  listen(panel, 'mouseup', onMouseUp, signal, capture);
}
