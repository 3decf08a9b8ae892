import { rootElement } from '../document.js';
import { isElement, isHtmlElement, matches } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';

/** These elements never render their children. */
const replacedElements = 'video,audio,iframe,canvas,img,object,embed';

/** The element that is fullscreen, inside any open shadow roots. It is `undefined` if that is the whole page. */
export function fullscreenElement(root: Partial<DocumentOrShadowRoot> = document): HTMLElement | undefined {
  const element = unmasked(root).fullscreenElement;
  if (!isElement(element) || element === rootElement()) return undefined;
  const { shadowRoot } = unmasked(element);
  return (shadowRoot && fullscreenElement(shadowRoot)) ?? element;
}

/** Whether a child that is appended to this element would be rendered. */
export function rendersChildren(element: HTMLElement): boolean {
  const { shadowRoot } = unmasked(element);
  if (shadowRoot) return shadowRoot.querySelector('slot:not([name])') !== null;
  return isHtmlElement(element) && !matches(element, replacedElements);
}
