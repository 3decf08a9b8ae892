// A read-only view of what is showing on the page, for code that must stay usable above popups but does not show any.

import { isVisible } from '../platform/dom/is-rendered.js';
import { rootOf } from '../platform/dom/nodes.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { contains } from '../platform/dom/tree.js';
import { listen } from '../platform/events/listen.js';
import { activeElement } from '../platform/focus/active-element.js';
import { onAbort } from '../platform/lifetime.js';
import { fullscreenElement, rendersChildren } from '../platform/top-layer/fullscreen.js';
import { lightParentFor, topModalDialog } from '../platform/top-layer/modal-dialog.js';
import { pageWide } from './page-wide.js';
import { looksLikePopup } from './popup-around.js';

/** The panel's slot for toasts and menus, which can only be used during a modal popup if they are inside it. */
export const overlaySlot = 'popup-layer';

interface Layers {
  /** The core sets this when it loads. */
  findModalPopup?: () => HTMLElement | undefined;
  readonly listeners: Set<() => void>;
  readonly overlays: WeakSet<Element>;
}

const layers = pageWide<Layers>('layers', () => ({ listeners: new Set(), overlays: new WeakSet() }));

/** For the core, which alone knows which modal popup is showing. */
export function provideModalPopup(findModalPopup: () => HTMLElement | undefined): void {
  layers.findModalPopup = findModalPopup;
}

/**
 * The element that makes the rest of the page inert: the modal popup that is showing, the page's own modal `<dialog>`,
 * or else a fullscreen element that can have children.
 */
export function topModal(): HTMLElement | undefined {
  const dialog = topModalDialog();
  const popup = layers.findModalPopup?.();
  if (!popup && !dialog) {
    const fullscreen = fullscreenElement();
    return fullscreen && rendersChildren(fullscreen) ? fullscreen : undefined;
  }
  if (!popup || !dialog || rootOf(dialog) === popup.shadowRoot) return popup ?? dialog;
  const isDialogOnTop = contains(popup, dialog) || (contains(dialog, activeElement()) && !contains(dialog, popup));
  return isDialogOnTop ? dialog : popup;
}

/** Whether the user can reach this element, which is so unless it is outside an open modal. */
export function isUsable(element: Element): boolean {
  const modal = topModal();
  return !modal || contains(modal, element);
}

/** Appends an element to a modal popup or `<dialog>`, so that the modal does not make it inert. */
export function appendToModal(modal: HTMLElement, element: Element): void {
  const isPopup = looksLikePopup(modal);
  setAttribute(element, 'slot', isPopup ? overlaySlot : undefined);
  (isPopup ? modal : lightParentFor(modal)).append(element);
}

/** Calls `listener` whenever a popup has moved to the top of the top layer, or has left it. */
export function watchLayers(listener: () => void, signal: AbortSignal): void {
  layers.listeners.add(listener);
  listen(document, 'fullscreenchange', listener, signal);
  onAbort(signal, () => layers.listeners.delete(listener));
}

export function notifyLayerChange(): void {
  for (const listener of layers.listeners) listener();
}

/** Declares that an element floats above every popup, as a toast does. A press on it is not a press outside a popup. */
export function markAsOverlay(element: Element): void {
  layers.overlays.add(element);
}

export function isOverlay(element: Element): boolean {
  return layers.overlays.has(element);
}

const footers = /* @__PURE__ */ pageWide('footers', () => new Set<HTMLElement>());

/** Declares that an element is a row of buttons that nothing should cover, until `signal` aborts. */
export function markAsFooter(footer: HTMLElement, signal: AbortSignal): void {
  footers.add(footer);
  onAbort(signal, () => footers.delete(footer));
}

/** The footers of popups and pages that the user can see and reach now. */
export function showingFooters(): readonly HTMLElement[] {
  return [...footers].filter((footer) => isVisible(footer) && isUsable(footer));
}
