import { bodyElement } from '../../platform/document.js';
import { matches } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';

/** Elements whose font is meant for their own short text, and not for a popup declared inside them. */
const styledText = 'h1,h2,h3,h4,h5,h6,th,caption,legend,label,summary,button,a,small,sub,sup,code,pre,kbd,samp';

/**
 * Gives the panel the page's font when the popup is declared in a heading or a similar element. `popupStyles` resets
 * italics and capitals, but CSS cannot look up the page's font. A value set on the popup itself is kept.
 */
export function usePageFont(popup: Element, panel: HTMLElement): void {
  const around = ancestors(popup).slice(1);
  const [parent] = around;
  if (!parent) return;
  const outermostStyled = around.findLastIndex((element) => matches(element, styledText));
  const container = around[outermostStyled + 1] ?? bodyElement();
  const sources = {
    'font-family': container,
    'font-size': container,
    'font-weight': bodyElement(),
    'letter-spacing': bodyElement(),
  };

  const own = getComputedStyle(popup);
  const inherited = getComputedStyle(parent);
  const changes = Object.entries(sources)
    .filter(([name]) => own.getPropertyValue(name) === inherited.getPropertyValue(name))
    .map(([name, source]) => ({ name, value: getComputedStyle(source).getPropertyValue(name) }))
    .filter(({ name, value }) => value !== own.getPropertyValue(name));
  for (const { name, value } of changes) panel.style.setProperty(`--_${name}`, value);
}
