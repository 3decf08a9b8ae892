import { find } from '../tree.js';

function headingIn(root: Element): string | undefined {
  return find(root, (element) => element.matches('h1,h2,h3,h4,h5,h6,[role=heading]') && wordsIn(element))?.textContent;
}

function wordsIn(node: Node): string {
  // Line breaks and runs of spaces are source layout, not content.
  return (node.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/** An accessible name for a popup with no label: its header, its first heading, or else how its text begins. */
export function nameOf(popup: Element, header: Element[], body: Element): string {
  const name = header.map((element) => headingIn(element) ?? wordsIn(element)).join(' ') || headingIn(body);
  return name?.trim() || wordsIn(find(body, (element) => element.matches('p')) ?? popup).slice(0, 80) || 'Popup';
}
