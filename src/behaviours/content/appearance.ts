import { onAbort } from '../../dom/lifetime.js';
import { listen } from '../../dom/listen.js';
import { matches } from '../../dom/nodes.js';
import { find } from '../../dom/tree.js';
import type { LiveSettings } from '../../model/settings.js';
import type { PanelParts } from '../panel-parts.js';
import { popupAround } from '../popup-around.js';

/** Calls `onChange` when nodes or text in the popup come, go or change. */
export function watchContent(popup: Element, panel: Element, onChange: () => void, signal: AbortSignal): void {
  const changes = new MutationObserver(onChange);
  const attributeFilter = ['aria-label', 'aria-labelledby', 'aria-describedby', 'data-named-by'];
  changes.observe(popup, { subtree: true, childList: true, characterData: true, attributeFilter });
  onAbort(signal, () => changes.disconnect());
  listen(panel, 'slotchange', onChange, signal);
}

/** Keeps the panel's colours, header, padding and footer in step with the settings and the content. */
export function keepAppearance(
  { panel, header, body, footer }: PanelParts,
  settings: LiveSettings<'color' | 'borderColor'>,
  signal: AbortSignal,
): void {
  settings.watch(() => {
    for (const slot of [header, footer]) slot.hidden = slot.assignedElements({ flatten: true }).length === 0;
    const page = find(body, (element) => matches(element, 'popup-page'));
    body.classList.toggle('paged', popupAround(page) === popupAround(panel));

    const { color = '', borderColor = '' } = settings.current;
    panel.classList.toggle('tinted', color !== '');
    panel.style.setProperty('--_color', color);
    panel.style.borderColor = borderColor;
  }, signal);
}
