// Testing Library does not search shadow roots, and jsdom and happy-dom do not apply their styles. So in those
// environments only, the popup element itself gets the panel's role, name and visibility.

import { addAttribute, removeAddedAttribute } from '../../platform/dom/added-attributes.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { onAbort } from '../../platform/lifetime.js';
import type { Live } from '../../platform/live.js';

const hidingSheets = new Map<string, HTMLStyleElement>();

/** Hides the content of every popup with this tag that is not the one showing. */
export function hideClosedPopups(tag: string): void {
  if (!isSimulatedDom() || hidingSheets.get(tag)?.isConnected) return;
  const sheet = document.createElement('style');
  sheet.textContent = `
    ${tag}:not([state=open]):not([state=suspended]) { display: none }
    ${tag}[state=suspended] { visibility: hidden }
    ${tag}[state=open] { visibility: visible }`;
  unmasked(document).head.append(sheet);
  hidingSheets.set(tag, sheet);
}

/** Gives the popup element its panel's role and name. */
export function mirrorRole(popup: Element, panel: Element, settings: Live<unknown>, signal: AbortSignal): void {
  if (!isSimulatedDom()) return;
  for (const [name, fallback] of Object.entries({ role: 'dialog', 'aria-label': '' })) {
    if (popup.hasAttribute(name)) continue;
    settings.watch(() => {
      const value = panel.getAttribute(name) ?? fallback;
      if (popup.getAttribute(name) !== value) addAttribute(popup, name, value);
    }, signal);
    onAbort(signal, () => removeAddedAttribute(popup, name));
  }
}
