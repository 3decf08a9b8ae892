import { PopupError, standsElsewhere } from '../errors.js';
import type { Fill } from '../popup/showing.js';
import { checkContent, fillWith, isTemplate } from '../show/content.js';
import { findById, isNode } from '../tree.js';

/** The temporary page that was last made for a node. */
const madeFor = new WeakMap<Node, Element>();

/** @internal Finds the page that a source stands for, or makes one. A page that is not declared has no parent yet. */
export function pageFor(
  source: unknown,
  nav: Element,
  heading: string | undefined,
  pop: (result?: unknown) => void,
): { page: Element; fill?: Fill } {
  const content = typeof source === 'string' ? findById(source, nav) : source;
  if (typeof source === 'string' && !content) {
    throw new PopupError('not-found', `No element has the id "${source}". Give the id of a page or <template>.`);
  }
  if (isNode(content) && content.nodeType === 1 && !isTemplate(content)) {
    const page = content as Element;
    if (page.parentNode === nav || (page.localName === 'popup-page' && !page.parentNode)) return { page };
    // Content that was popped a moment ago is still in the page that was made for it.
    if (madeFor.get(page) === page.parentNode)
      return { page: page.parentElement as Element, fill: fillWith(page, page.parentElement as HTMLElement, pop) };
    if (page.localName === 'popup-page') {
      throw standsElsewhere(page, 'Declare it directly in the <popup-nav>.');
    }
  }

  const page = Object.assign(document.createElement('popup-page'), { heading });
  checkContent(content, page);
  if (isNode(content)) madeFor.set(content, page);
  return { page, fill: fillWith(content, page, pop) };
}
