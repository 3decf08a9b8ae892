import type { TemplateResult } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { closestPopup } from '../core/elements/closest-popup.js';
import { isNode, isTag, matches } from '../platform/dom/nodes.js';
import { standsElsewhere } from '../shared/errors.js';

/** Rich content as it can be rendered, or `undefined` for what is text. */
export function richContentOf(content: unknown): Node | TemplateResult | undefined {
  if (!isNode(content)) return isTemplateResult(content) ? (content as TemplateResult) : undefined;
  if (isTag(content, 'template')) return document.importNode(content.content, true);
  // The node may still be in the popup or toast that showed it last, if that is fading.
  const isFading = closestPopup(content)?.state === 'closing' || matches(content.parentNode, '.popup-toast[inert] *');
  if (!content.parentNode || isFading) return content;
  throw standsElsewhere(content, 'Give a clone, or text.');
}
