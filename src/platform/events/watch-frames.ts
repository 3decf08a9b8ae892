import { isTag } from '../dom/nodes.js';
import { activeElement } from '../focus/active-element.js';
import { focusedIn } from '../focus/focus.js';
import { delay } from '../lifetime.js';
import { capture, listen } from './listen.js';

/** Calls `watch` with the window of each same-origin frame inside `box`, however deep, as it loads or takes focus. */
export function watchFrames(
  box: HTMLElement,
  watch: (view: Window, signal: AbortSignal) => void,
  signal: AbortSignal,
): void {
  const seen = new WeakSet<Document>();

  const add = (frame: unknown) => {
    // A frame from another origin has no `contentDocument`.
    const inner = isTag(frame, 'iframe') ? frame.contentDocument : null;
    const view = inner?.defaultView;
    if (!view || seen.has(inner)) return;
    seen.add(inner);
    watch(view, signal);
    follow(view, inner, () => activeElement(inner));
  };
  const follow = (view: Window, container: EventTarget, findFocused: () => unknown) => {
    // When focus moves into an iframe, the parent window only gets `blur`, and `activeElement` is updated after that.
    listen(view, 'blur', () => delay(0, () => add(findFocused()), signal), signal);
    listen(container, 'load', (event) => add(event.target), signal, capture);
    add(findFocused());
  };

  follow(window, box, () => focusedIn(box));
}
