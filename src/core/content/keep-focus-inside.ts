import { bodyElement } from '../../platform/document.js';
import { isVisible } from '../../platform/dom/is-rendered.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { capture, listen } from '../../platform/events/listen.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { focus, focusContent, focusedIn } from '../../platform/focus/focus.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { onAbort } from '../../platform/lifetime.js';

/** Changes to these attributes can hide an element in ways that an `IntersectionObserver` does not report. */
const hidingAttributes = { subtree: true, attributeFilter: ['class', 'style', 'hidden'] };

/**
 * Gives the panel focus when the control that had it is hidden. If the control is removed, as when a server's reply
 * replaces a form, focus goes where it would have at the start. The browser would move focus to `<body>`, from where key presses do not reach the popup, and not every browser fires an event when it does.
 */
export function keepFocusInside(popup: Element, panel: HTMLElement, signal: AbortSignal): void {
  if (isSimulatedDom() || typeof IntersectionObserver === 'undefined') return; // jsdom and happy-dom have no layout, so nothing there is visible.
  let control: HTMLElement | undefined;
  let isCheckDue = false;

  const check = () => {
    isCheckDue = false;
    const active = activeElement() ?? bodyElement();
    const isDropped = active === control || active === bodyElement();
    if (signal.aborted || !control || !isDropped || isVisible(control)) return;
    if (unmasked(control).isConnected) focus(panel);
    else focusContent(panel);
  };
  // Not at once, so that the content can move focus to a better place first.
  const checkInNextFrame = () => {
    if (control && !isCheckDue) requestAnimationFrame(check);
    isCheckDue = control !== undefined;
  };
  const boxes = new IntersectionObserver(checkInNextFrame);
  const attributes = new MutationObserver(checkInNextFrame);
  const followFocus = (event?: Event) => {
    const focused = focusedIn(panel);
    // A press in the popup keeps the control, because the click may be what hides it.
    if (event?.composedPath().includes(popup) && !focused) return;
    control = focused === panel ? undefined : focused;
    boxes.disconnect();
    if (control) boxes.observe(control);
  };

  attributes.observe(popup, hidingAttributes);
  followFocus();
  listen(window, 'focusin', followFocus, signal, capture);
  listen(popup, 'focusin', followFocus, signal, capture);
  onAbort(signal, () => {
    boxes.disconnect();
    attributes.disconnect();
  });
}
