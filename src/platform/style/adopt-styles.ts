import { unmasked } from '../dom/unmasked.js';

/** Adds a style sheet to a document or shadow root, and gives back its undo. A strict policy allows no other way. */
export function adoptStyles(root: Partial<DocumentOrShadowRoot>, rules: string): () => void {
  const sheets = unmasked(root).adoptedStyleSheets;
  if (!sheets) return () => undefined; // jsdom.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  sheets.push(sheet);
  return () => {
    unmasked(root).adoptedStyleSheets = unmasked(root).adoptedStyleSheets?.filter((other) => other !== sheet);
  };
}

const keptSheets = new Map<string, CSSStyleSheet>();

/** As `adoptStyles`, but for good: each change of sheets has the browser go through every element of the page. */
export function keepStyles(root: Partial<DocumentOrShadowRoot>, rules: string): void {
  const sheets = unmasked(root).adoptedStyleSheets;
  if (!sheets) return; // jsdom.
  let sheet = keptSheets.get(rules);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
    keptSheets.set(rules, sheet);
  }
  if (!sheets.includes(sheet)) sheets.push(sheet);
}
