// A fallback for `showPopover({ source })`, which puts a popover right after its opener in the Tab order. It can go
// once the oldest supported browsers are Chrome 137, Firefox 144 and Safari 26.
//
// The browser still moves focus within the panel and within the page, because only it knows every tab stop. An empty
// tab stop at each end of the panel, called an edge here, shows when focus is about to leave.

import { rootOf } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { addDefaultAction } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { isTabKey } from '../../platform/events/press.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { focus, focusedIn, reveal } from '../../platform/focus/focus.js';
import { elementsInTabOrder, isTabbable } from '../../platform/focus/tab-order.js';
import { delay, lifetimeWithin, onAbort } from '../../platform/lifetime.js';
import { ordersPopoverAfterSource } from '../../platform/top-layer/set-popover.js';

/** The panels whose place in the Tab order differs from their place in the document. */
const movedPanels = new Set<HTMLElement>();

/** The changes that last for one press of Tab. Aborting one undoes it. */
const changesForKey = new Set<AbortController>();

function undoChangesForKey(): void {
  for (const change of changesForKey) change.abort();
  changesForKey.clear();
}

/** Calls `undo` as soon as the browser has chosen where this press of Tab goes. */
function afterFocusMoves(undo: () => void, signal: AbortSignal): void {
  const change = lifetimeWithin(signal);
  changesForKey.add(change);
  onAbort(change.signal, undo);
  onAbort(signal, () => changesForKey.delete(change));
  listen(window, 'focusin', undoChangesForKey, change.signal, capture);
  delay(0, undoChangesForKey, change.signal);
}

function createEdge(): HTMLElement {
  const edge = Object.assign(document.createElement('span'), { tabIndex: 0 });
  edge.setAttribute('data-never-first', '');
  Object.assign(edge.style, { position: 'fixed', outline: '0' });
  return edge;
}

/** The page's elements on each side of the opener, in Tab order. */
function elementsAround(opener: HTMLElement): { before: HTMLElement[]; after: HTMLElement[] } {
  const elements = elementsInTabOrder((branch) => movedPanels.has(branch) && !contains(branch, opener));
  const index = elements.indexOf(opener);
  return { before: elements.slice(0, index + 1), after: elements.slice(index + 1) };
}

function focusFirstOf(elements: HTMLElement[]): void {
  const previous = activeElement();
  // Another panel's edge takes focus and passes it on at once, so any move counts.
  const hasMoved = elements.some((element) => isTabbable(element) && (focus(element) || activeElement() !== previous));
  if (hasMoved) reveal(activeElement());
}

/** Puts the panel after its opener in the Tab order, in a browser that does not do so itself. */
export function tabAfterOpener(panel: HTMLElement, opener: HTMLElement | undefined, signal: AbortSignal): void {
  if (!opener || unmasked(opener).ownerDocument !== document || ordersPopoverAfterSource()) return;
  if (panel.getAttribute('role') === 'menu') return; // That role allows no children but items, and Tab closes it.
  const start = createEdge();
  const end = createEdge();
  /** True while an edge is given focus only so that the browser goes on from there. */
  let isEntering = false;

  const enterAt = (edge: HTMLElement) => {
    isEntering = true;
    focus(edge);
    isEntering = false;
  };
  const leaveBackwards = () => focusFirstOf(elementsAround(opener).before.reverse());
  const leaveForwards = () => {
    const { before, after } = elementsAround(opener);
    // A script cannot send focus to the browser's own controls, so after the page's last control comes its first.
    focusFirstOf([...after, ...before]);
  };
  const onEdgeFocus = (edge: HTMLElement, leave: () => void) => {
    if (isEntering) return;
    undoChangesForKey();
    leave();
    if (focusedIn(panel) === edge) focus(panel);
  };

  const tabFromPanelItself = (event: KeyboardEvent) => {
    if (event.shiftKey) {
      event.preventDefault();
      leaveBackwards();
    } else {
      start.hidden = true;
      afterFocusMoves(() => start.removeAttribute('hidden'), signal);
    }
  };
  const tabFromPage = (event: KeyboardEvent) => {
    const focused = activeElement(rootOf(opener)) ?? activeElement();
    if (!event.shiftKey && focused === opener) {
      enterAt(start);
    } else if (event.shiftKey && focused === elementsAround(opener).after.find(isTabbable)) {
      enterAt(end);
    } else {
      // The browser must pass over the panel where it is in the document.
      panel.inert = true;
      afterFocusMoves(() => panel.removeAttribute('inert'), signal);
    }
  };
  const onTab = (event: KeyboardEvent) => {
    if (signal.aborted) return;
    // Without its opener, the panel goes back to its place in the document.
    const hasOpener = unmasked(opener).isConnected;
    for (const edge of [start, end]) edge.hidden = !hasOpener;
    if (!hasOpener) return;
    const focused = focusedIn(panel);
    if (focused === panel) tabFromPanelItself(event);
    else if (!focused) tabFromPage(event);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const isTab = isTabKey(event) && event.isTrusted && !event.ctrlKey && !event.metaKey;
    if (isTab) addDefaultAction(event, () => onTab(event));
  };

  panel.prepend(start);
  panel.append(end);
  movedPanels.add(panel);
  onAbort(signal, () => {
    movedPanels.delete(panel);
    start.remove();
    end.remove();
  });
  listen(start, 'focus', () => onEdgeFocus(start, leaveBackwards), signal);
  listen(end, 'focus', () => onEdgeFocus(end, leaveForwards), signal);
  listen(window, 'keydown', onKeyDown, signal, capture);
}
