import { listen } from './listen.js';

declare global {
  /** Not in Safari yet, nor in TypeScript's own types. */
  var CloseWatcher: (new (options: { signal: AbortSignal }) => EventTarget) | undefined;
}

/** Whether the browser has `CloseWatcher`. Where it does not, an element with that id is found by the name. */
export function hasCloseWatcher(): boolean {
  return typeof globalThis.CloseWatcher === 'function';
}

/** Gives a panel that is no modal dialog the `cancel` events of one, where the browser can. */
export function forwardCloseRequests(panel: HTMLElement, signal: AbortSignal): void {
  if (typeof globalThis.CloseWatcher !== 'function') return;
  const onCancel = (event: Event) => {
    if (!event.cancelable) return;
    event.preventDefault(); // Or the request would go on to what was opened together with the panel.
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
