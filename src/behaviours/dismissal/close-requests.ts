import { byDefault } from '../../dom/default-action.js';
import { delay } from '../../dom/lifetime.js';
import { capture, listen } from '../../dom/listen.js';
import { matches } from '../../dom/nodes.js';
import { find } from '../../dom/tree.js';

/** Whether something open over the popup's content has first claim on Escape. */
function hasOverlay(panel: HTMLElement, event: Event): boolean {
  const overlays = ':is(dialog:modal,:popover-open:not([popover=manual]),select:open,input:open,[data-popup-guest])';
  const isOverlay = (node: unknown) => node !== panel && matches(node, overlays);
  const path = event.composedPath();
  const inner = path.includes(panel) ? path.slice(0, path.indexOf(panel)) : path;
  return inner.some(isOverlay) || find(panel, isOverlay) !== undefined;
}

/** Calls `dismiss` for an Escape that nothing else wants, and for the system's other close requests, such as Back. */
export function watchCloseRequests(
  panel: HTMLElement,
  dismiss: (reason: 'escape' | 'back') => void,
  signal: AbortSignal,
): void {
  let escape: 'none' | 'ours' | 'theirs' = 'none';
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    // Safari ends a composition before its keydown, and says so only by the key code.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const isComposing = event.isComposing || event.keyCode === 229;
    escape = isComposing || event.repeat || hasOverlay(panel, event) ? 'theirs' : 'ours';
    if (event.repeat) event.preventDefault();
    if (escape !== 'ours') return;
    byDefault(event, () => {
      event.preventDefault(); // Chromium lets `cancel` be prevented only once in a row.
      if (!signal.aborted) dismiss('escape');
    });
  };
  const onCancel = (event: Event) => {
    if (event.target !== panel) return; // A file input's `cancel` bubbles.
    event.preventDefault();
    if (escape !== 'theirs') dismiss(escape === 'ours' ? 'escape' : 'back');
  };
  const forgetEscape = () => {
    escape = 'none';
  };
  listen(window, 'keydown', onKeyDown, signal, capture);
  // Safari sends its `cancel` a task after the key press.
  listen(window, 'keyup', () => delay(0, forgetEscape, signal), signal, capture);
  listen(panel, 'cancel', onCancel, signal);
}
