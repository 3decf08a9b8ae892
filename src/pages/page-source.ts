import { isElement, isNode } from '../platform/dom/nodes.js';
import { findById } from '../platform/dom/tree.js';
import { checkContent, fillWith, type Fill } from '../shared/content.js';
import { alreadyHasParent, PopupError } from '../shared/errors.js';

/** The temporary page that was last made for a node. */
const temporaryPages = new WeakMap<Node, HTMLElement>();

/**
 * @internal Finds the page that the argument of `pushAsync` refers to, or creates a `<popup-page>` for other content. A
 * page that is not declared has no parent yet. For a created page, `fill` renders the content into it.
 */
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
  if (isElement(content)) {
    const { parentNode } = content;
    const isPage = content.localName === 'popup-page';
    const isDeclared = parentNode === nav && content.localName !== 'template';
    if (isDeclared || (isPage && !parentNode)) return { page: content };
    // Content that was popped a moment ago is still in the page that was made for it.
    const last = temporaryPages.get(content);
    if (last === parentNode) return { page: last, fill: fillWith(content, last, pop) };
    if (isPage) throw alreadyHasParent(content, 'Declare it directly in the <popup-nav>.');
  }

  const page = Object.assign(document.createElement('popup-page'), { heading });
  checkContent(content, page);
  if (isNode(content)) temporaryPages.set(content, page);
  return { page, fill: fillWith(content, page, pop) };
}
