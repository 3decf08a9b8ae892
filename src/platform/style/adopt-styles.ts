import { unmasked } from '../dom/unmasked.js';
import { onAbort } from '../lifetime.js';

/**
 * One constructed style sheet for each set of rules that is in use, with the number of users that it has in each root.
 */
const sheetsByRules = new Map<string, { sheet: CSSStyleSheet; total: number; users: WeakMap<object, number> }>();

/**
 * Adds CSS to a document or shadow root until `signal` aborts. With no signal, it is never removed. The same rules are
 * added to a root only once, however many callers need them.
 *
 * It uses `adoptedStyleSheets`, because a strict content security policy blocks `<style>` elements.
 */
export function adoptStyles(root: Partial<DocumentOrShadowRoot>, rules: string, signal?: AbortSignal): void {
  const scope = unmasked(root);
  if (!scope.adoptedStyleSheets) return; // jsdom has no `adoptedStyleSheets`.

  const entry = sheetsByRules.get(rules) ?? { sheet: createSheet(rules), total: 0, users: new WeakMap() };
  sheetsByRules.set(rules, entry);
  const countUser = (change: 1 | -1) => {
    entry.total += change;
    entry.users.set(root, (entry.users.get(root) ?? 0) + change);
  };

  countUser(1);
  if (!scope.adoptedStyleSheets.includes(entry.sheet)) scope.adoptedStyleSheets.push(entry.sheet);
  if (!signal) return;
  onAbort(signal, () => {
    countUser(-1);
    if (entry.total === 0) sheetsByRules.delete(rules);
    if (entry.users.get(root) === 0) {
      scope.adoptedStyleSheets = scope.adoptedStyleSheets?.filter((sheet) => sheet !== entry.sheet);
    }
  });
}

function createSheet(rules: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  return sheet;
}
