import { find } from '../../platform/dom/tree.js';
import { listen } from '../../platform/events/listen.js';
import { onAbort } from '../../platform/lifetime.js';
import { popupAround } from '../../shared/popup-around.js';
import type { LiveSettings } from '../../shared/settings/settings.js';
import type { PanelParts } from '../elements/panel-parts.js';

/** An element with this property brings its own padding, scrolling and close button, so the panel leaves those off. */
export const fillsPanel = Symbol.for('awaitable-popup/fills-panel');

function hasOwnLayout(element: Element): boolean {
  return fillsPanel in element;
}

/** Calls `onChange` when the popup's nodes, text or labelling attributes change. */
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
    body.classList.toggle('filled', popupAround(find(body, hasOwnLayout)) === popupAround(panel));

    const { color = '', borderColor = '' } = settings.current;
    panel.classList.toggle('tinted', color !== '');
    panel.style.setProperty('--_color', color);
    panel.style.borderColor = borderColor;
  }, signal);
}
