import { bodyElement } from '../../platform/document.js';
import { isVisible } from '../../platform/dom/is-rendered.js';
import { isElement, matches } from '../../platform/dom/nodes.js';
import { ancestors, contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { capture, listen } from '../../platform/events/listen.js';
import { findCssNamespace } from '../../platform/globals.js';
import { delay, onAbort } from '../../platform/lifetime.js';
import { describe, warn } from '../../shared/errors.js';

/** How long after a press a library may take to show its list, in ms. */
const maxOpenDelay = 300;
/** The largest gap between a control and its list, in px. */
const maxGap = 12;

const listRoles = '[role=listbox],[role=menu],[role=dialog]';
const visibilityChanges = { subtree: true, childList: true, attributeFilter: ['class', 'style', 'hidden'] };
const suggested = new Set<string>();

const isOutOfFlow = (element: Element) => ['absolute', 'fixed'].includes(getComputedStyle(element).position);

function isAttachedTo(control: Element, element: Element): boolean {
  const from = unmasked(control).getBoundingClientRect();
  const box = unmasked(element).getBoundingClientRect();
  const isNear = (one: number, other: number) => Math.abs(one - other) <= maxGap;
  return isNear(box.left, from.left) && (isNear(box.top, from.bottom) || isNear(box.bottom, from.top));
}

/** Libraries render a list in `<body>`, or in a container directly in it. Anything deeper belongs to the page. */
function isPortalList(element: Element, control: Element): boolean {
  const isPortal = ancestors(element).slice(1, 3).includes(bodyElement());
  if (!isPortal || !isOutOfFlow(element) || !isVisible(element)) return false;
  const lists = [element, ...unmasked(element).querySelectorAll(listRoles)].filter((each) => matches(each, listRoles));
  return lists.some(isVisible) || isAttachedTo(control, element);
}

function suggestGuest(list: HTMLElement): void {
  const [, parent] = ancestors(list);
  const guest = parent && parent !== bodyElement() && isOutOfFlow(parent) ? parent : list;
  const { classList, id, localName } = unmasked(guest);
  const escape = findCssNamespace()?.escape ?? String;
  // A class is preferred to an id, because libraries tend to generate numbered ids.
  let selector = id ? `#${escape(id)}` : `body > ${localName}`;
  if (classList[0]) selector = `.${escape(classList[0])}`;
  if (suggested.has(selector)) return;
  suggested.add(selector);
  warn(`${describe(guest)} opened behind the popup, where it cannot be used. Add guests="${selector}" to the popup.`);
}

/**
 * Warns when a press in the panel makes another library open a list outside it, where the user cannot reach it. The DOM
 * is observed only for a moment after each press.
 */
export function warnOfUnreachableLists(panel: HTMLElement, opener: Element | undefined, signal: AbortSignal): void {
  const isUnreachable = (element: Element) =>
    !contains(element, panel) &&
    !contains(panel, element) &&
    !contains(element, opener) &&
    !matches(element, ':modal, :has(:modal)') &&
    (matches(panel, ':modal') || matches(element, '[inert], [inert] *'));

  const changed = new Set<Node>();
  const changes = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === 'attributes' ? [target] : addedNodes) changed.add(node);
    }
  });
  let checksDue = 0;
  const checkChanges = (control: Element) => {
    const elements = [...changed].filter(isElement);
    checksDue--;
    if (checksDue === 0) {
      changed.clear();
      changes.disconnect();
    }
    const lists = elements.filter((each) => isPortalList(each, control) && isUnreachable(each));
    lists.forEach(suggestGuest);
  };
  const onPress = (event: Event) => {
    const control = event.composedPath().find(isElement);
    if (!control) return;
    checksDue++;
    changes.observe(bodyElement(), visibilityChanges);
    delay(maxOpenDelay, () => checkChanges(control), signal);
  };
  listen(panel, ['pointerdown', 'click', 'keydown'], onPress, signal, capture);
  onAbort(signal, () => changes.disconnect());
}
