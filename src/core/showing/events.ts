import type { PopupOutcome } from '../../shared/outcome.js';

/** An event whose handlers can ask the popup to wait. */
export interface PopupEvent<Detail = undefined> extends CustomEvent<Detail> {
  /**
   * On `dismissing`, delays the dismissal: `false` or a rejection keeps the popup open. On `opening` and `dismissed`,
   * delays `opened` or `closed` for two seconds at most. Call it before the handler returns.
   */
  waitUntil(promise: unknown): void;
}

/** The events of `<app-popup>`. None bubbles. */
export interface PopupEventMap<T = unknown> {
  opening: PopupEvent;
  opened: CustomEvent<undefined>;
  dismissing: PopupEvent<PopupOutcome<T>>;
  dismissed: PopupEvent<PopupOutcome<T>>;
  closed: CustomEvent<PopupOutcome<T>>;
  snapped: CustomEvent<{ snap: number }>;
}

/**
 * @internal Fires an event, and returns the values that its handlers passed to `waitUntil`, plus `false` if it was
 * cancelled.
 */
export function emit(popup: Element, type: keyof PopupEventMap, detail?: PopupOutcome): unknown[] {
  const waits: unknown[] = [];
  const event = new CustomEvent(type, { detail, cancelable: type === 'dismissing' });
  const waitUntil = (promise: unknown) => {
    if (!event.currentTarget) throw new TypeError(`Call waitUntil before the ${type} handler returns or awaits.`);
    waits.push(promise);
  };
  if (!popup.dispatchEvent(Object.assign(event, { waitUntil }))) waits.push(false);
  return waits;
}

/** @internal A cancelable event that a popup fires for Back, so that a stack of pages inside can handle it first. */
export const backRequest = 'popup-back-request';
