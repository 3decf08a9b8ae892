import { matches, rootOf } from '../../platform/dom/nodes.js';
import { find } from '../../platform/dom/tree.js';
import type { Live } from '../../platform/live.js';
import { buttonStyles } from '../../shared/button-styles.js';
import { adoptLightStyles } from '../../shared/light-styles.js';

/** Ready-made popups are left out, because they add the style sheet for their own buttons and choices. */
const declaredButtons = ':is(.popup-affirmative,.popup-destructive):not(.popup-button,.popup-choice)';

/**
 * Styles the app's `.popup-affirmative` and `.popup-destructive` buttons like those of the ready-made popups. The style
 * sheet is added to each root that has such a button, because `::slotted()` only reaches the popup's children.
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
      adoptLightStyles(root, buttonStyles, untilClosed);
    }
  }, signal);
}
