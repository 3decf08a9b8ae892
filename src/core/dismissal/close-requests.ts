// Escape is the browser's to hand out: it knows who wants it, and ours is the panel's `cancel` event.

import { isTag, matches } from '../../platform/dom/nodes.js';
import { find } from '../../platform/dom/tree.js';
import { hasCloseWatcher } from '../../platform/events/close-watcher.js';
import { byDefault } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { watchFrames } from '../../platform/events/watch-frames.js';
import { delay } from '../../platform/lifetime.js';
import { isExpanded } from './other-dialogs.js';

/** Where a panel stands among those that may want a close request. */
interface CloseTurn {
  /** Whether it is the newest. */
  isOurs(): boolean;
  /** Whether the browser would let the request be refused. If not, it closes a dialog whatever the guards say, and others with it. */
  canBeRefused(): boolean;
}

const overlays = ['dialog:modal', ':popover-open:not([popover=manual])', 'select:open', 'input:open'];

/** Whether the panel holds something of the browser's own that is open over its content. */
function hasOverlay(panel: HTMLElement): boolean {
  // In `:is()`, a selector that the browser does not know spoils no other.
  return find(panel, (element) => element !== panel && matches(element, `:is(${overlays.join()})`)) !== undefined;
}

function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends a composition before its keydown
  return event.isComposing || event.keyCode === 229;
}

/** Whether the focused control may use the key, in a way that no listener can see. */
function mayUseEscape(event: Event): boolean {
  const [target] = event.composedPath();
  return isExpanded(event) || (isTag(target, 'input') && target.type === 'search' && target.value !== '');
}

/** Calls `dismiss` for an Escape that nothing else wants, and for the system's other close requests, such as Back. */
export function watchCloseRequests(
  panel: HTMLElement,
  turn: CloseTurn,
  dismiss: (reason: 'escape' | 'back') => void,
  signal: AbortSignal,
): void {
  /**
   * The Escape that is being pressed: free to dismiss, or else someone else's or used already. It is `released` when the
   * key is up but its `cancel` event may still come.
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

  const mustStandIn = (event: KeyboardEvent) => {
    const hasCancelEvents = matches(panel, ':modal') || hasCloseWatcher();
    if (!event.isTrusted || !hasCancelEvents) return true;
    if (mayUseEscape(event)) return false;
    // A frame keeps its close requests to itself.
    return event.view !== window || !turn.canBeRefused();
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    escape = isComposing(event) || event.repeat || !turn.isOurs() || hasOverlay(panel) ? 'taken' : 'free';
    if (event.repeat) event.preventDefault();
    if (escape === 'taken') return;
    byDefault(event, () => {
      if (!mustStandIn(event)) return;
      event.preventDefault();
      request();
    });
  };
  const forgetEscape = () => {
    // Without `CloseWatcher`, Firefox queues its `cancel` as a task that may run after any timer.
    const mayStillCancel = !hasCloseWatcher() && (escape === 'free' || escape === 'released');
    escape = mayStillCancel ? 'released' : 'none';
  };
  const watchKeys = (view: Window, lifetime: AbortSignal) => {
    listen(view, 'keydown', onKeyDown, lifetime, capture);
    // Safari sends its `cancel` a task after the key press.
    listen(view, 'keyup', () => delay(0, forgetEscape, signal), lifetime, capture);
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
