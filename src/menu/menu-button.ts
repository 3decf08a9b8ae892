// What ties a menu to the button that opened it, for assistive technology.

import { lendAttribute } from '../platform/dom/added-attributes.js';
import { isElement, matches, rootOf } from '../platform/dom/nodes.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { spokenTextOf } from '../platform/dom/spoken-text.js';
import { findById } from '../platform/dom/tree.js';
import { unmasked } from '../platform/dom/unmasked.js';

/** How much of the opener's text serves as the menu's name, in characters. */
const maxNameLength = 80;

/** Elements whose name is short enough to be a menu's too, unlike a row that has a context menu. */
const buttons = 'button,a,summary,[type=button],[role=button],[role^=menuitem]';

let lastId = 0;

/** Returns an id for an element that another refers to. The random part keeps two copies of the package apart. */
export function createId(): string {
  return `popup-menu-${++lastId}-${Math.random().toString(36).slice(2, 6)}`;
}

/** The elements that an element's `aria-labelledby` lists. */
function labelsOf(element: Element): HTMLElement[] {
  const ids = unmasked(element).getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  return ids.map((id) => findById(id, element)).filter(isElement);
}

function nameOf(element: Element): string {
  const attribute = (name: string) => unmasked(element).getAttribute(name) ?? '';
  return attribute('aria-label') || spokenTextOf(element).slice(0, maxNameLength) || attribute('title');
}

/** Gives a menu the name `label`, or else the name that `source` has. */
export function nameMenu(menu: HTMLElement, label: string | undefined, source: HTMLElement | undefined): void {
  // Browsers do not follow `aria-labelledby` twice, so the menu refers to the source's own labels.
  const labels = source && label === undefined ? labelsOf(source) : [];
  const named = labels.length > 0 || !source || label !== undefined ? labels : [source];
  const canRefer = labels.length > 0 || (label === undefined && matches(source, buttons));
  if ('ariaLabelledByElements' in menu) menu.ariaLabelledByElements = canRefer ? named : null;
  // `aria-label` covers older browsers, and a button in a shadow root, which the menu cannot refer to.
  setAttribute(menu, 'aria-label', label ?? (named.map(nameOf).join(' ') || undefined));
}

/** The button that a menu belongs to, if it has one. A context menu has none. */
export function findMenuButton(
  anchor: HTMLElement | undefined,
  opener: HTMLElement | undefined,
): HTMLElement | undefined {
  if (anchor === opener && matches(opener, 'button,[role=button]')) return opener;
  return [anchor, opener].find((element) => matches(element, '[aria-haspopup=menu],[aria-haspopup=true]'));
}

/** Tells assistive technology that a button's menu is open, and which element that is. */
export function markExpanded(button: HTMLElement | undefined, menu: HTMLElement, signal: AbortSignal): void {
  if (!button) return;
  lendAttribute(button, 'aria-expanded', 'true', signal);
  if (button.hasAttribute('aria-controls')) return;
  lendAttribute(menu, 'id', createId(), signal);
  lendAttribute(button, 'aria-controls', menu.id, signal);
  // An id means nothing outside its own tree, but an element in a shadow root can refer to one around it.
  if (rootOf(button) !== rootOf(menu) && 'ariaControlsElements' in button) button.ariaControlsElements = [menu];
}
