/** Adds a style sheet to a document or shadow root, and gives back its undo. A strict policy allows no other way. */
export function adoptStyles(root: Partial<DocumentOrShadowRoot>, rules: string): () => void {
  const sheets = root.adoptedStyleSheets;
  if (!sheets) return () => undefined; // jsdom.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  sheets.push(sheet);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets?.filter((other) => other !== sheet);
  };
}
