import { onAbort } from '../../platform/lifetime.js';
import { pageWide } from '../../shared/page-wide.js';

/** The ARIA role of each popup whose panel is not a dialog. */
export const panelRoles = pageWide('panelRoles', () => new WeakMap<Element, string>());

/**
 * Lets content say that its panel is not a dialog. The panel gets this role, and the core does not name or describe it.
 * Call it before the panel appears.
 */
export function setPanelRole(popup: Element, role: string, untilDismissed: AbortSignal): void {
  panelRoles.set(popup, role);
  onAbort(untilDismissed, () => panelRoles.delete(popup));
}
