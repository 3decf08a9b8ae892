import { isElement, isTag, matches } from '../../dom/nodes.js';
import { find } from '../../dom/tree.js';
import type { LiveSettings } from '../../model/settings.js';
import type { PanelParts } from '../panel-parts.js';

/** How much of a popup's text serves as its name, in characters. */
const longestName = 80;

function wordsIn(node: Node): string {
  // Line breaks and runs of spaces are source layout, not content.
  return (node.textContent ?? '').replace(/\s+/g, ' ').trim();
}

function headingIn(root: HTMLElement): string | undefined {
  const isHeading = (element: Element) => matches(element, 'h1,h2,h3,h4,h5,h6,[role=heading]');
  return find(root, (element) => isHeading(element) && wordsIn(element) !== '')?.textContent;
}

/** An accessible name for a popup with no label: its header, its first heading, or else how its text begins. */
function nameOf(popup: Element, { header, body }: PanelParts): string {
  const titles = header.assignedElements({ flatten: true }).filter(isElement);
  const name = titles.map((element) => headingIn(element) ?? wordsIn(element)).join(' ') || headingIn(body);
  if (name?.trim()) return name.trim();
  const paragraph = find(body, (element) => isTag(element, 'p'));
  return wordsIn(paragraph ?? popup).slice(0, longestName) || 'Popup';
}

/** Tells assistive technology what the panel is called, and whether it is busy. */
export function keepNamed(
  popup: Element,
  parts: PanelParts,
  settings: LiveSettings<'label' | 'busy'>,
  signal: AbortSignal,
): void {
  settings.watch(() => {
    const { label, busy } = settings.current;
    parts.panel.setAttribute('aria-label', label ?? nameOf(popup, parts));
    parts.panel.setAttribute('aria-busy', String(busy));
  }, signal);
}
