import { bodyElement } from '../../platform/document.js';
import { isElement, matches } from '../../platform/dom/nodes.js';
import { ancestors, contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { capture, listen } from '../../platform/events/listen.js';
import { findCssNamespace } from '../../platform/globals.js';
import { delay, lifetimeWithin, onAbort } from '../../platform/lifetime.js';
import { describe, warn } from '../../shared/errors.js';

/** How long after a press a library may take to show its list, in ms. */
const longestReaction = 300;
/** How far from its control a list may stand, in px. */
const widestGap = 12;

const listRoles = '[role=listbox],[role=menu],[role=dialog]';
const showingChanges = { subtree: true, childList: true, attributeFilter: ['class', 'style', 'hidden'] };
const suggested = new Set<string>();

const floats = (element: Element) => ['absolute', 'fixed'].includes(getComputedStyle(element).position);
const isSeen = (element: Element) =>
  unmasked(element).getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

function hangsFrom(control: Element, element: Element): boolean {
  const from = unmasked(control).getBoundingClientRect();
  const box = unmasked(element).getBoundingClientRect();
  const meet = (one: number, other: number) => Math.abs(one - other) <= widestGap;
  return meet(box.left, from.left) && (meet(box.top, from.bottom) || meet(box.bottom, from.top));
}

/** Libraries put a list in `<body>`, or in a container there. What changes deeper down is the page's own. */
function isPortalList(element: Element, control: Element): boolean {
  const isPortal = ancestors(element).slice(1, 3).includes(bodyElement());
  if (!isPortal || !floats(element) || !isSeen(element)) return false;
  const lists = [element, ...unmasked(element).querySelectorAll(listRoles)].filter((each) => matches(each, listRoles));
  return lists.some(isSeen) || hangsFrom(control, element);
}

function suggestGuest(list: HTMLElement): void {
  const [, parent] = ancestors(list);
  const guest = parent && parent !== bodyElement() && floats(parent) ? parent : list;
  const { classList, id, localName } = unmasked(guest);
  const escape = findCssNamespace()?.escape ?? String;
  // A class before an id, which libraries tend to number.
  let selector = id ? `#${escape(id)}` : `body > ${localName}`;
  if (classList[0]) selector = `.${escape(classList[0])}`;
  if (suggested.has(selector)) return;
  suggested.add(selector);
  warn(`${describe(guest)} opened behind the popup, where it cannot be used. Add guests="${selector}" to the popup.`);
}

/** Warns when a press in the panel has another library open a list outside it. The page is watched only just then. */
export function warnOfDeadLists(panel: HTMLElement, opener: Element | undefined, signal: AbortSignal): void {
  const isDead = (element: Element) =>
    !contains(element, panel) &&
    !contains(panel, element) &&
    !contains(element, opener) &&
    !matches(element, ':modal, :has(:modal)') &&
    (matches(panel, ':modal') || matches(element, '[inert], [inert] *'));

  const onPress = (event: Event) => {
    const control = event.composedPath().find(isElement);
    if (!control) return;
    const period = lifetimeWithin(signal);
    const changed = new Set<Node>();
    const changes = new MutationObserver((records) => {
      for (const { type, target, addedNodes } of records) {
        for (const node of type === 'attributes' ? [target] : addedNodes) changed.add(node);
      }
    });
    const look = () => {
      period.abort();
      const list = [...changed].filter(isElement).find((each) => isPortalList(each, control) && isDead(each));
      if (list) suggestGuest(list);
    };
    changes.observe(bodyElement(), showingChanges);
    onAbort(period.signal, () => changes.disconnect());
    delay(longestReaction, look, period.signal);
  };
  listen(panel, ['pointerdown', 'click', 'keydown'], onPress, signal, capture);
}
