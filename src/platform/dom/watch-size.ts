import { beforeNextFrame, onAbort } from '../lifetime.js';

/**
 * Calls `listener` before the next frame, and then before the frame that follows each change to the element's size.
 *
 * The wait lets `listener` change anything. From a `ResizeObserver`'s own callback, it is an error to resize or to start
 * observing an element that is no deeper in the tree than the one that was reported.
 */
export function watchSize(element: Element, listener: () => void, signal: AbortSignal): void {
  const observer = new ResizeObserver(() => beforeNextFrame(listener, signal));
  const start = () => {
    observer.observe(element);
    listener();
  };
  beforeNextFrame(start, signal);
  onAbort(signal, () => observer.disconnect());
}
