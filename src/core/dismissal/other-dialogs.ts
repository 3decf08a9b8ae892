import { bodyElement } from '../../platform/document.js';
import { isVisible } from '../../platform/dom/is-rendered.js';
import { isElement, isShadowRoot, isTag, matches, rootOf } from '../../platform/dom/nodes.js';
import { ancestors, contains, find } from '../../platform/dom/tree.js';
import { afterHandlers, stopAfter } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { isTabKey } from '../../platform/events/press.js';
import { looksLikePopup } from '../../shared/popup-around.js';
import { belongsToPopup } from '../features.js';
import type { ActiveShowing } from '../host/active-showing.js';

/** Another library's dialog, which is likely to listen for keys on itself or on the document. */
const otherDialogs = '[role=dialog],[role=alertdialog],[aria-modal=true],.modal';

/**
 * Bootstrap's open dialogs. They close on Escape without calling `preventDefault()`, so the browser would close the
 * popup too.
 */
const bootstrapDialogs = ':is(.modal,.offcanvas)[aria-modal=true]';

/** Shoelace's open dialogs. In browsers without `CloseWatcher`, they also close on Escape without preventing it. */
const shoelaceDialogs = '[aria-modal=true][aria-hidden=false]';

/** A combobox with `data-stays-expanded` has no list of its own to close, so it has no use for Escape. */
const expandedControls = '[aria-expanded=true]:is([role=combobox],[aria-haspopup]):not([data-stays-expanded])';

/** Whether a key is pressed in a control whose list or menu is open. */
export function isExpanded(event: Event): boolean {
  return event.composedPath().some((node) => matches(node, expandedControls));
}

/** The dialog that contains an element, if that is not one of ours. */
export function otherDialogAround(element: Element | undefined): HTMLElement | undefined {
  const isOurPanel = (node: Element) => {
    const root = rootOf(node);
    return looksLikePopup(isShadowRoot(root) && isTag(node, 'dialog') ? root.host : node);
  };
  return ancestors(element).find((node) => matches(node, `dialog,${otherDialogs}`) && !isOurPanel(node));
}

/**
 * Calls `preventDefault()` on an Escape that closes another library's widget above the popup, so that the popup stays
 * open.
 */
function leaveToWidgetsAbove(popup: HTMLElement, signal: AbortSignal): void {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    const innermost = event.composedPath().find((node) => node === popup || matches(node, bootstrapDialogs));
    if (innermost && innermost !== popup) event.preventDefault();

    for (const openWidgets of [expandedControls, shoelaceDialogs]) {
      const widget = find(popup, (element) => matches(element, openWidgets));
      if (!widget) continue;
      afterHandlers(event, () => {
        if (!matches(widget, openWidgets)) event.preventDefault();
      });
    }
  };
  listen(window, 'keydown', onKeyDown, signal, capture);
}

/**
 * Stops the key events that pass `isOurs` from reaching another library's dialog beneath the popup, which would close
 * or take focus back. Such a dialog is looked for around `opener` and around the popup. If there is none, the events
 * propagate as usual, because a widget in the popup may listen on the document.
 */
export function keepFromDialogBeneath(
  popup: Element,
  opener: Element | undefined,
  isOurs: (event: KeyboardEvent) => boolean,
  signal: AbortSignal,
): void {
  const beneath = [opener, ancestors(popup)[1]].map(otherDialogAround);
  if (!beneath.some(isElement)) return;

  const onKeyDown = (event: KeyboardEvent) => {
    if (!isOurs(event)) return;
    // An open list needs the key. It is most likely of the same library as the dialog, which then knows to stay.
    if (isExpanded(event)) return;
    const path = event.composedPath();
    const popupIndex = path.indexOf(popup);
    // A calendar or dialog that is shown above the popup through `guests` needs the key too.
    const outer = popupIndex < 0 ? otherDialogAround(path.find(isElement)) : undefined;
    if (outer && !beneath.includes(outer)) return;
    // Propagation is stopped as late as possible, because a framework may listen for the content's events on the app's
    // root.
    const dialogListenerIndex = path.findIndex(
      (node, index) =>
        index > popupIndex && (node === bodyElement() || (popupIndex >= 0 && matches(node, otherDialogs))),
    );
    stopAfter(event, path[dialogListenerIndex - 1]);
  };
  listen(window, 'keydown', onKeyDown, signal, capture);
}

/** Keeps a key from acting on both the popup and another library's dialog or list. */
export function isolateKeys(popup: HTMLElement, opener: Element | undefined, signal: AbortSignal): void {
  leaveToWidgetsAbove(popup, signal);
  keepFromDialogBeneath(popup, opener, (event) => event.key === 'Escape' || isTabKey(event), signal);
}

/**
 * Many libraries close their widget on Escape without calling `preventDefault()`. The returned function tells whether
 * that has happened to a widget above the popup, in which the key was pressed.
 */
export function watchOtherWidgets({ popup, opener }: ActiveShowing, target: unknown): () => boolean {
  if (!isElement(target)) return () => false;
  const dialog = otherDialogAround(target);
  const isInDialogAbove = dialog !== undefined && !contains(dialog, popup) && !contains(dialog, opener);
  const isOutside = !contains(popup, target) && ancestors(target).some((element) => belongsToPopup(element, popup));
  // Such a dialog may still be fading after the handlers, so it always has the key.
  if (isOutside && isInDialogAbove) return () => true;
  const mayClose = (isOutside || isInDialogAbove) && isVisible(target);
  return () => mayClose && !isVisible(target);
}
