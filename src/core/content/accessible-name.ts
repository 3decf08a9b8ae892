import { ownAttribute } from '../../platform/dom/added-attributes.js';
import { isElement, isTag, matches } from '../../platform/dom/nodes.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import { find, findById } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { overlaySlot } from '../../shared/layers.js';
import type { LiveSettings } from '../../shared/settings/settings.js';
import type { PanelParts } from '../elements/panel-parts.js';
import { panelRoles } from './panel-role.js';

/** How much of a popup's text serves as its name, in characters. */
const maxNameLength = 80;

function textIn(nodes: Node[], separator = ' '): string {
  const text = nodes.map((node) => unmasked(node).textContent).join(separator);
  // Line breaks and runs of spaces are source layout, not content.
  return text.replace(/\s+/g, ' ').trim();
}

/** A popup's text, without the text of the toasts and menus that have been placed inside it. */
function ownTextIn(popup: Element): string {
  const own = [...popup.childNodes].filter(
    (node) => node.nodeType !== node.COMMENT_NODE && !matches(node, `[slot=${overlaySlot}]`),
  );
  return textIn(own, '');
}

function headingIn(root: HTMLElement): HTMLElement | undefined {
  return find(root, (element) => matches(element, 'h1,h2,h3,h4,h5,h6,[role=heading]') && textIn([element]) !== '');
}

/** The elements that an attribute of the popup lists by id. */
function referencedBy(popup: Element, attribute: string): HTMLElement[] {
  const ids = popup.getAttribute(attribute)?.match(/\S+/g) ?? [];
  return ids.map((id) => findById(id, popup)).filter(isElement);
}

/** The popup's header, or else its first heading. */
function titlesOf({ header, body }: PanelParts): HTMLElement[] {
  const inHeader = header.assignedElements({ flatten: true }).filter(isElement);
  if (textIn(inHeader)) return inHeader.map((element) => headingIn(element) ?? element);
  return [headingIn(body)].filter(isElement);
}

/**
 * Points the panel at elements, so that the browser computes the text. It skips hidden content and reads `alt` text.
 */
function setAriaElements(
  panel: Element,
  property: 'ariaLabelledByElements' | 'ariaDescribedByElements',
  to: Element[],
): void {
  if (property in panel) panel[property] = to.length ? to : null;
}

/** Tells assistive technology what the panel is, what it is called, what it says, and whether it is busy. */
export function keepAccessibleName(
  popup: Element,
  parts: PanelParts,
  settings: LiveSettings<'label' | 'busy' | 'alertdialog'>,
  signal: AbortSignal,
): void {
  const { panel, body } = parts;
  const role = panelRoles.get(popup);
  if (role) {
    panel.setAttribute('role', role);
    return settings.watch(() => panel.setAttribute('aria-busy', String(settings.current.busy)), signal);
  }
  settings.watch(() => {
    const { label = ownAttribute(popup, 'aria-label'), busy, alertdialog } = settings.current;
    let titles = referencedBy(popup, popup.hasAttribute('aria-labelledby') ? 'aria-labelledby' : 'data-named-by');
    if (!titles.length && !label) titles = titlesOf(parts);
    const title = textIn(titles) || label;
    const paragraph = title ? undefined : find(body, (element) => isTag(element, 'p'));
    const name = title || (paragraph ? textIn([paragraph]) : ownTextIn(popup)).slice(0, maxNameLength) || 'Popup';
    setAriaElements(panel, 'ariaLabelledByElements', titles);
    // `aria-label` covers elements that cannot be referenced, such as a heading in a shadow root, and tools that only
    // read attributes.
    panel.setAttribute('aria-label', name);

    let descriptions = referencedBy(popup, 'aria-describedby');
    if (!descriptions.length && paragraph) descriptions = [paragraph];
    if (textIn(descriptions) === name) descriptions = []; // A screen reader would read it twice.
    setAriaElements(panel, 'ariaDescribedByElements', descriptions);
    setAttribute(panel, 'aria-description', textIn(descriptions) || undefined);

    setAttribute(panel, 'role', alertdialog ? 'alertdialog' : undefined);
    // Screen readers announce nothing inside an `aria-busy` element, which would silence a status message.
    const hasStatus = busy && find(body, (element) => matches(element, '[role=status],output')) !== undefined;
    panel.setAttribute('aria-busy', String(busy && !hasStatus));
  }, signal);
}
