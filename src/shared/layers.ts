import { setAttribute } from '../platform/dom/set-attribute.js';
import { lightParentFor } from '../platform/top-layer/modal-dialog.js';
import { looksLikePopup } from './popup-around.js';

/** The panel's slot for what shows above a modal popup, and has to stand inside it in order to be usable. */
const layerSlot = 'popup-layer';

/** Puts an element where it can be used above `modal`, which is a popup or a dialog. */
export function appendWithin(modal: HTMLElement, element: Element): void {
  const isPopup = looksLikePopup(modal);
  setAttribute(element, 'slot', isPopup ? layerSlot : undefined);
  (isPopup ? modal : lightParentFor(modal)).append(element);
}
