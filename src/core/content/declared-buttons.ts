import { matches, rootOf } from '../../platform/dom/nodes.js';
import { find } from '../../platform/dom/tree.js';
import type { Live } from '../../platform/live.js';
import { adoptStyles } from '../../platform/style/adopt-styles.js';
import { buttonStyles } from '../../shared/button-styles.js';

/** A ready-made popup brings the sheet for its own buttons and choices. */
const declaredButtons = ':is(.popup-affirmative,.popup-destructive):not(.popup-button,.popup-choice)';

/**
 * Gives the ready-made popups' look to the buttons that ask for it by class. The sheet goes to each tree that has one,
 * since the panel's own styles reach no deeper than the popup's children.
 */
export function styleDeclaredButtons(
  panel: HTMLElement,
  content: Live<unknown>,
  untilClosed: AbortSignal,
  signal: AbortSignal,
): void {
  const styled = new Set<Node>();
  const needsSheet = (element: Element) => matches(element, declaredButtons) && !styled.has(rootOf(element));
  content.watch(() => {
    for (let button = find(panel, needsSheet); button; button = find(panel, needsSheet)) {
      const root = rootOf(button);
      styled.add(root);
      adoptStyles(root, buttonStyles, untilClosed);
    }
  }, signal);
}
