import { bodyElement } from '../document.js';
import { capture, listen } from '../events/listen.js';
import { activeElement } from './focus.js';

/** Gives a function that says whether focus was in `box` last, and has been dropped, as it is when its element moves or goes. */
export function watchDroppedFocus(box: Element, signal: AbortSignal): () => boolean {
  let wasInside = false;
  const note = (event: Event) => {
    wasInside = event.composedPath().includes(box);
  };
  listen(window, ['focusin', 'pointerdown'], note, signal, capture);
  return () => wasInside && (activeElement() ?? bodyElement()) === bodyElement();
}
