// The public names of the core, which several entry points export.

export { AppPopup } from './elements/app-popup.js';
export { PopupHost } from './elements/popup-host.js';
export { closestPopup } from './elements/closest-popup.js';
export { dismissAll } from './host/page-host.js';
export { showPopupAsync, type PopupSource } from './show-popup.js';
export type { SettingsElement } from './elements/settings-element.js';
export type { PopupEvent, PopupEventMap } from './showing/events.js';
export type { PopupContent, PopupContext, Rendered } from '../shared/content.js';
export type { PopupState } from '../shared/outcome.js';
