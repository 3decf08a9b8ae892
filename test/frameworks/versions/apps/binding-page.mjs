// What the small apps for ../../binding-contract.js share. That file says what each app must offer.
import { setPopupDefaults, showPopupAsync } from 'awaitable-popup';

export { home } from './page.mjs';

export const initialState = {
  open: false,
  keepMounted: false,
  closeButton: undefined,
  size: undefined,
  whenBusy: undefined,
  hasPopup: true,
  hasCaller: true,
};

/** The handler for each of the popup's events. It notes the event, and runs the handler that a test has set. */
export function onEvent(event) {
  window.events.push(event.detail?.reason ? `${event.type}: ${event.detail.reason}` : event.type);
  window.handlers[event.type]?.(event);
}

/** Hands some of the app's functions to the tests. The page is ready once it has all three. */
export function expose(functions) {
  Object.assign(window, functions);
  if (window.setState && window.getElement && window.ask) document.documentElement.dataset.ready = '';
}

Object.assign(window, { events: [], handlers: {}, setPopupDefaults, showPopupAsync });
