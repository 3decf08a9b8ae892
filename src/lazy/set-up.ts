import { addDefaults } from '../shared/add-defaults.js';
import type { PopupDefaults } from '../shared/defaults.js';
import { resetPopups as resetLoadedPopups } from '../shared/reset.js';
import { loadAll } from './chunk.js';
import { popupCalls } from './popup-calls.js';
import { allPopupChunks } from './popups.js';
import { toastCalls, toastChunk } from './toasts.js';

/** Sets options for every later popup, which are checked when popups have loaded. Returns a function that undoes it. */
export function setPopupDefaults(options: PopupDefaults): () => void {
  return addDefaults('popupDefaults', { given: options });
}

/** For your tests: ends every popup and toast at once, loaded or not, and forgets defaults and messages. */
export function resetPopups(): void {
  popupCalls.closeAll();
  toastCalls.closeAll();
  resetLoadedPopups();
}

/** Loads the code of every kind of popup and toast, so that no later call needs the network. */
export function preloadPopups(): Promise<void> {
  return loadAll([...allPopupChunks(), toastChunk]);
}
