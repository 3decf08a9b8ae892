import { isTemplateResult } from 'lit/directive-helpers.js';
import type { TemplateResult } from 'lit/html.js';
import { isNode, isTag } from '../platform/dom/nodes.js';
import { ancestors } from '../platform/dom/tree.js';
import { alreadyHasParent } from '../shared/errors.js';
import { isOverlay } from '../shared/layers.js';
import { popupAround } from '../shared/popup-around.js';

/** Returns a node or template that Lit can render, or `undefined` if the content should be shown as text. */
export function richContentOf(content: unknown): Node | TemplateResult | undefined {
  if (!isNode(content)) return isTemplateResult(content) ? (content as TemplateResult) : undefined;
  if (isTag(content, 'template')) return document.importNode(content.content, true);
  // The node may still be in the popup or toast that showed it last, if that is fading.
  const isInClosingPopup = popupAround(content)?.getAttribute('state') === 'closing';
  const isFading =
    isInClosingPopup || ancestors(content.parentNode).some((element) => isOverlay(element) && element.inert);
  if (!content.parentNode || isFading) return content;
  throw alreadyHasParent(content, 'Give a clone, or text.');
}
