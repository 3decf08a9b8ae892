// A popup may be declared inside a label, a toolbar or a draggable card. What the user does in the popup is not meant
// for that element.

import { matches } from '../../platform/dom/nodes.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import { ancestors } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { addDefaultAction } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { lifetimeWithin, onAbort } from '../../platform/lifetime.js';

/** Elements that are activated by a click on any of their descendants. */
const activatedFromInside = 'label,a[href],summary,button';

/** Elements whose own click behaviour `preventDefault()` would cancel. */
const hasClickBehaviour =
  'label,a[href],area[href],summary,input,select,textarea,video,audio,[popovertarget],[commandfor],form button:not([type=button])';

/** Widgets that move focus among their own items when an arrow key is pressed anywhere inside them. */
const arrowKeyWidgets = ['toolbar', 'menubar', 'menu', 'tablist', 'listbox', 'tree', 'grid', 'treegrid', 'radiogroup']
  .map((role) => `[role=${role}]`)
  .join();

/** Fields that use the arrow keys by themselves. A combobox needs a script, which may be listening on the app's root. */
const fieldsWithArrowKeys = ':is(input,textarea,select,:read-write):not([role=combobox],[aria-activedescendant])';

/** Keeps a click from activating a label, link or button around the popup. */
function containClick(popup: Element, event: Event): void {
  const path = event.composedPath();
  const popupIndex = path.indexOf(popup);
  const isInControl = path.slice(popupIndex).some((node) => matches(node, activatedFromInside));
  const needsDefault = path.slice(0, popupIndex).some((node) => matches(node, hasClickBehaviour));
  if (isInControl && !needsDefault) addDefaultAction(event, () => event.preventDefault());
}

/** Keeps an arrow key that the content uses from reaching a toolbar or the like around the popup. */
function containArrowKey(popup: Element, event: KeyboardEvent): void {
  if (!/^(Arrow.+|Page.+|Home|End)$/.test(event.key)) return;
  const path = event.composedPath();
  const isInWidget = path.slice(path.indexOf(popup)).some((node) => matches(node, arrowKeyWidgets));
  if (isInWidget && (event.defaultPrevented || matches(path[0], fieldsWithArrowKeys))) event.stopPropagation();
}

/** Turns `draggable` off around the popup until the pointer is released. Firefox would drag that, and select no text. */
function suspendDragging(popup: Element, signal: AbortSignal): void {
  const draggables = ancestors(popup).filter((element) => unmasked(element).draggable);
  if (draggables.length === 0) return;
  const press = lifetimeWithin(signal);
  for (const element of draggables) {
    const own = unmasked(element).getAttribute('draggable') ?? undefined;
    setAttribute(element, 'draggable', 'false');
    onAbort(press.signal, () => setAttribute(element, 'draggable', own));
  }
  listen(window, ['pointerup', 'pointercancel'], () => press.abort(), press.signal, capture);
}

export function containInput(popup: Element, signal: AbortSignal): void {
  listen(popup, 'click', (event) => containClick(popup, event), signal, capture);
  listen(popup, 'keydown', (event) => containArrowKey(popup, event), signal);
  listen(popup, 'pointerdown', () => suspendDragging(popup, signal), signal, capture);
}
