// The browser decides what an Escape key press closes, because only it knows about every open picker and popover. The
// popup learns that it was chosen from the panel's `cancel` event.

import { isTag, matches } from '../../platform/dom/nodes.js';
import { find } from '../../platform/dom/tree.js';
import { hasCloseWatcher } from '../../platform/events/close-watcher.js';
import { addDefaultAction } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { watchFrames } from '../../platform/events/watch-frames.js';
import { delay } from '../../platform/lifetime.js';
import { isExpanded } from './other-dialogs.js';

/** What a panel needs to know about the other popups that could receive a close request. */
interface CloseTurn {
  /** Whether this panel is the topmost one that accepts close requests. */
  isOurs(): boolean;
  /**
   * Whether the browser would let `cancel` be prevented. If not, it closes the dialog whatever the guards say, and
   * other dialogs with it.
   */
  canBeRefused(): boolean;
  /** Called as Escape is pressed on `target`. The result tells, after the handlers, whether another widget used the key. */
  watchOthers(target: unknown): () => boolean;
}

const overlays = ['dialog:modal', ':popover-open:not([popover=manual])', 'select:open', 'input:open'];

/** Whether a native dialog, popover or picker is open inside the panel. */
function hasOverlay(panel: HTMLElement): boolean {
  // `:is()` ignores a selector that the browser does not know, where a plain selector list would throw.
  return find(panel, (element) => element !== panel && matches(element, `:is(${overlays.join()})`)) !== undefined;
}

function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends a composition before its keydown
  return event.isComposing || event.keyCode === 229;
}

/** Whether the focused control may handle Escape itself without calling `preventDefault()`. */
function mayUseEscape(event: Event): boolean {
  const [target] = event.composedPath();
  return isExpanded(event) || (isTag(target, 'input') && target.type === 'search' && target.value !== '');
}

/** Calls `dismiss` for an Escape that nothing else handles, and for other close requests, such as Android's Back. */
export function watchCloseRequests(
  panel: HTMLElement,
  turn: CloseTurn,
  dismiss: (reason: 'escape' | 'back') => void,
  signal: AbortSignal,
): void {
  /**
   * The state of the current Escape key press. It is `free` if it may dismiss the popup, and `taken` if it belongs to
   * something else or has been used. It is `released` when the key is up but its `cancel` event may still come.
   */
  let escape: 'none' | 'free' | 'taken' | 'released' = 'none';
  const request = () => {
    if (escape === 'taken' || signal.aborted) return;
    if (escape !== 'free' && !turn.isOurs()) return;
    const reason = escape === 'none' ? 'back' : 'escape';
    if (escape === 'released') escape = 'none';
    if (escape === 'free') escape = 'taken';
    dismiss(reason);
  };

  const mustHandleKeyDown = (event: KeyboardEvent) => {
    const hasCancelEvents = matches(panel, ':modal') || hasCloseWatcher();
    if (!event.isTrusted || !hasCancelEvents) return true;
    if (mayUseEscape(event)) return false;
    // A close request in an iframe does not reach the parent document's dialog.
    return event.view !== window || !turn.canBeRefused();
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    escape = isComposing(event) || event.repeat || !turn.isOurs() || hasOverlay(panel) ? 'taken' : 'free';
    if (event.repeat) event.preventDefault();
    if (escape === 'taken') return;
    const isUsedByOthers = turn.watchOthers(event.composedPath()[0]);
    addDefaultAction(event, () => {
      if (isUsedByOthers()) escape = 'taken';
      if (escape === 'taken' || !mustHandleKeyDown(event)) return;
      event.preventDefault();
      request();
    });
  };
  const forgetEscape = () => {
    // Without `CloseWatcher`, Firefox queues its `cancel` as a task that may run after any timer.
    const mayStillCancel = !hasCloseWatcher() && (escape === 'free' || escape === 'released');
    escape = mayStillCancel ? 'released' : 'none';
  };
  const watchKeys = (view: Window, frameSignal: AbortSignal) => {
    listen(view, 'keydown', onKeyDown, frameSignal, capture);
    // Safari sends its `cancel` a task after the key press.
    listen(view, 'keyup', () => delay(0, forgetEscape, signal), frameSignal, capture);
  };
  const onCancel = (event: Event) => {
    if (event.target !== panel) return; // A file input's `cancel` bubbles.
    event.preventDefault();
    request();
  };

  watchKeys(window, signal);
  watchFrames(panel, watchKeys, signal);
  listen(panel, 'cancel', onCancel, signal);
}
