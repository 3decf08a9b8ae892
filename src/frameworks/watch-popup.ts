import { capture, listen } from '../platform/events/listen.js';
import type { Settings } from '../shared/settings/settings.js';

/** What a framework's component does as its popup opens and closes. */
export interface PopupWatcher {
  /** Called whenever the popup's `open` may differ from the bound state. Compare, and tell the app if it does. */
  syncOpen(isOpen: boolean): void;
  /** Called at `opening`. The content must be in the DOM when it returns, so that it is focused, named and measured. */
  mountContent(): void;
  /** Called at `closed`. If the popup was opened again while it was fading, `mountContent` follows at once. */
  unmountContent(): void;
}

/** Tells a component about its popup until `signal` aborts. The element need not have been upgraded yet. */
export function watchPopup(popup: HTMLElement & Partial<Settings>, watcher: PopupWatcher, signal: AbortSignal): void {
  const syncOpen = () => watcher.syncOpen(popup.open === true);
  // These listeners run before the app's own, which then find the content mounted and may overrule the bound state.
  const onOwn = (type: string, action: () => void) =>
    listen(popup, type, (event) => event.target === popup && action(), signal, capture);
  onOwn('opening', () => {
    watcher.mountContent();
    syncOpen();
  });
  onOwn('dismissed', syncOpen);
  onOwn('closed', () => watcher.unmountContent());
}
