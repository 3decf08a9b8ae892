import { listen } from './listen.js';

declare global {
  /** Not in Safari yet, nor in TypeScript's own types. */
  var CloseWatcher: (new (options: { signal: AbortSignal }) => EventTarget) | undefined;
}

/**
 * Whether the browser has `CloseWatcher`. The type is checked because an element with that id also creates the global.
 */
export function hasCloseWatcher(): boolean {
  return typeof globalThis.CloseWatcher === 'function';
}

/**
 * Fires `cancel` on a non-modal panel for each close request, as on a modal dialog, if the browser has `CloseWatcher`.
 */
export function forwardCloseRequests(panel: HTMLElement, signal: AbortSignal): void {
  if (typeof globalThis.CloseWatcher !== 'function') return;
  const onCancel = (event: Event) => {
    if (!event.cancelable) return;
    event.preventDefault(); // Otherwise the request also closes whatever was opened together with the panel.
    panel.dispatchEvent(new CustomEvent('cancel'));
  };
  const onClose = () => {
    forwardCloseRequests(panel, signal); // A watcher closes once.
    panel.dispatchEvent(new CustomEvent('cancel'));
  };
  const watcher = new globalThis.CloseWatcher({ signal });
  listen(watcher, 'cancel', onCancel, signal);
  listen(watcher, 'close', onClose, signal);
}
