import { bodyElement } from '../document.js';
import { capture, listen } from '../events/listen.js';
import { activeElement } from './active-element.js';

/**
 * Returns a function that tells whether focus was last in `box` and has since fallen to `<body>`. That happens when the
 * focused element is moved or removed.
 */
export function watchDroppedFocus(box: Element, signal: AbortSignal): () => boolean {
  let wasInside = false;
  const trackPosition = (event: Event) => {
    wasInside = event.composedPath().includes(box);
  };
  listen(window, ['focusin', 'pointerdown'], trackPosition, signal, capture);
  return () => wasInside && (activeElement() ?? bodyElement()) === bodyElement();
}
