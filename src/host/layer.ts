import { matches } from '../tree.js';

/** Shows a manual popover above everything else in the top layer, or takes it out. False if it is not shown. */
export function setPopover(element: HTMLElement, isShown: boolean): boolean {
  if (!('showPopover' in HTMLElement.prototype)) return false; // jsdom and happy-dom.
  if (matches(element, ':popover-open')) element.hidePopover();
  if (!isShown || !element.isConnected) return false;
  element.showPopover();
  return true;
}

/** Adds a style sheet to a document or shadow root, and gives back its undo. A strict policy allows no other way. */
export function adopt(root: Partial<DocumentOrShadowRoot>, rules: string): () => void {
  const sheets = root.adoptedStyleSheets;
  if (!sheets) return () => undefined; // jsdom.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  sheets.push(sheet);
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets?.filter((other) => other !== sheet));
}
