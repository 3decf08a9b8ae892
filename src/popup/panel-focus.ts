import { focus, focusFirst } from '../host/focus.js';
import { activeElement, contains, find } from '../tree.js';

/** Focuses what asks for it with `autofocus`, else the first tab stop, else the panel. Says whether focus went in. */
export function focusContent(panel: HTMLElement): boolean {
  const wanted = find(panel, (element) => element.hasAttribute('autofocus') && (focus(element) || focusFirst(element)));
  (wanted as Partial<Element> | undefined)?.scrollIntoView?.({ block: 'nearest' });
  return !!wanted || focusFirst(panel) || focus(panel);
}

/** The focused element, if it is in the panel. */
export function focusedIn(panel: HTMLElement): HTMLElement | undefined {
  // From the popup's own tree if focus is there, since the document cannot see into a closed shadow root.
  const root = (panel.getRootNode() as ShadowRoot).host.getRootNode() as ShadowRoot;
  const active = activeElement(root) ?? activeElement();
  return active && contains(panel, active) ? active : undefined;
}
