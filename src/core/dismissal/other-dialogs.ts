import { bodyElement } from '../../platform/document.js';
import { isElement, isShadowRoot, isTag, matches, rootOf } from '../../platform/dom/nodes.js';
import { ancestors, find } from '../../platform/dom/tree.js';
import { afterHandlers, stopAfter } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { looksLikePopup } from '../../shared/popup-around.js';

/** Another library's dialog, which is likely to listen for keys on itself or on the document. */
const otherDialogs = '[role=dialog],[role=alertdialog],[aria-modal=true],.modal';

/** Bootstrap's, while they show. They close on Escape without preventing it, so the browser would close the popup too. */
const bootstrapDialogs = ':is(.modal,.offcanvas)[aria-modal=true]';

/** Shoelace's, while they show. Where there is no `CloseWatcher`, they too close on Escape without preventing it. */
const exposedDialogs = '[aria-modal=true][aria-hidden=false]';

const expandedControls = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';

/** Whether a key is pressed in a control whose list or menu is open. */
export function isExpanded(event: Event): boolean {
  return event.composedPath().some((node) => matches(node, expandedControls));
}

/** The dialog that an element stands in, if that is not one of ours. */
export function otherDialogAround(element: Element | undefined): HTMLElement | undefined {
  const isOurPanel = (node: Element) => {
    const root = rootOf(node);
    return looksLikePopup(isShadowRoot(root) && isTag(node, 'dialog') ? root.host : node);
  };
  return ancestors(element).find((node) => matches(node, `dialog,${otherDialogs}`) && !isOurPanel(node));
}

/** Prevents an Escape that another library uses above the popup, where the library does not do so itself. */
function leaveToWidgetsAbove(popup: HTMLElement, signal: AbortSignal): void {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    const innermost = event.composedPath().find((node) => node === popup || matches(node, bootstrapDialogs));
    if (innermost && innermost !== popup) event.preventDefault();

    for (const openWidgets of [expandedControls, exposedDialogs]) {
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
 * Keeps the keys that are `isOurs` from another library's dialog beneath the popup, which would close, or pull focus back.
 * `opener` tells whether there is one. If not, the keys travel on, since a widget in the popup may listen on the document.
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
    const edge = path.indexOf(popup);
    // So does a calendar or dialog that is a guest above the popup.
    const outer = edge < 0 ? otherDialogAround(path.find(isElement)) : undefined;
    if (outer && !beneath.includes(outer)) return;
    // As late as can be, since a framework's handlers for the content may be on the app's root.
    const listener = path.findIndex(
      (node, index) => index > edge && (node === bodyElement() || (edge >= 0 && matches(node, otherDialogs))),
    );
    stopAfter(event, path[listener - 1]);
  };
  listen(window, 'keydown', onKeyDown, signal, capture);
}

/** Keeps a key from acting on both the popup and another library's dialog or list. */
export function keepKeys(popup: HTMLElement, opener: Element | undefined, signal: AbortSignal): void {
  leaveToWidgetsAbove(popup, signal);
  keepFromDialogBeneath(popup, opener, ({ key }) => key === 'Escape' || key === 'Tab', signal);
}
