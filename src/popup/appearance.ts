import { listen, onAbort, onUpdate } from '../lifetime.js';
import { find } from '../tree.js';
import type { AppPopup } from './app-popup.js';
import { closestPopup } from './closest-popup.js';
import { nameOf } from './name.js';
import { isSheet } from './sheet.js';

/** Keeps the panel's name, colours, header and footer in step with the popup's properties and content. */
export function followContent(popup: AppPopup, panel: HTMLElement, signal: AbortSignal): void {
  const [header, body, footer] = [...panel.querySelectorAll('slot')] as [
    HTMLSlotElement,
    HTMLSlotElement,
    HTMLSlotElement,
  ];
  const filling = (slot: HTMLSlotElement) => slot.assignedElements({ flatten: true });
  const apply = () => {
    for (const slot of [header, footer]) slot.hidden = !filling(slot).length;
    panel.setAttribute('aria-label', popup.label ?? nameOf(popup, filling(header), body));
    panel.setAttribute('aria-busy', String(popup.busy));
    const page = find(body, (element) => element.localName === 'popup-page');
    body.classList.toggle('paged', closestPopup(page) === popup);
    panel.classList.toggle('sheet', isSheet(popup));
    panel.classList.toggle('tinted', !!popup.color);
    panel.style.setProperty('--_color', popup.color ?? '');
    panel.style.borderColor = popup.borderColor ?? '';
  };
  const update = () => popup.requestUpdate();
  const changes = new MutationObserver(update);
  changes.observe(popup, { subtree: true, childList: true, characterData: true });
  onAbort(signal, () => changes.disconnect());
  listen(panel, 'slotchange', update, signal);
  onUpdate(popup, apply, signal);
}
