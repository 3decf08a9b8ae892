// For the lazy script: loads what the page's tags and attributes need, whenever they appear.

import { findCachedToasts } from '../html/page-load.js';
import { isElement, matches } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/swallow.js';
import { report } from '../platform/report.js';
import { adoptStyles } from '../platform/style/adopt-styles.js';
import { Chunk, loadAll } from './chunk.js';
import { chunksForPopup, coreChunk, popupCalls } from './popup-calls.js';
import { confirmChunk } from './popups.js';

const toastTag = new Chunk(async () => (await import('../html/popup-toast.js')).definePopupToast());
const dismissTag = new Chunk(async () => (await import('../html/popup-dismiss.js')).definePopupDismiss());
const pageTags = new Chunk(() => import('../pages.js'));

/** The chunks that only markup asks for. */
export const tagChunks = [toastTag, dismissTag, pageTags];

/** For each selector, the chunks that an element which matches it needs. */
const chunksBySelector: Record<string, (element: Element) => Chunk[]> = {
  'app-popup,popup-host,[data-popup-show],[command="--show"]': (element) => chunksForPopup({}, element),
  '[data-popup-confirm]': () => [confirmChunk, ...chunksForPopup({})],
  'popup-toast': () => [toastTag],
  'popup-dismiss': () => [dismissTag],
  'popup-nav,popup-page': () => [pageTags],
};
const anySelector = Object.keys(chunksBySelector).join();

function loadFor(root: Element | Document): void {
  const needed = new Set<Chunk>();
  for (const element of [root, ...unmasked(root).querySelectorAll(anySelector)].filter(isElement)) {
    for (const [selector, chunksFor] of Object.entries(chunksBySelector)) {
      if (matches(element, selector)) chunksFor(element).forEach((chunk) => needed.add(chunk));
    }
  }
  // A flash message that cannot become a toast is shown where it is.
  const showInPlace = () => adoptStyles(document, 'popup-toast:not(:defined){display:block!important}');
  if (needed.has(toastTag)) toastTag.load().catch(showInPlace);
  loadAll([...needed]).catch(report);
}

/** Whether clicking this element opens a popup. A `commandfor` may also be meant for a `<dialog>` or a popover. */
function opensPopup(element: HTMLElement): boolean {
  if (matches(element, '[data-popup-show],[command="--show"]')) return true;
  const id = unmasked(element).getAttribute('commandfor');
  return id !== null && matches(unmasked(document).getElementById(id), 'app-popup');
}

/** Holds back a click that opens a popup until the core has loaded, and then repeats it. */
function holdEarlyClicks(): void {
  const held = new Set<HTMLElement>();
  const onClick = (event: Event) => {
    const control = coreChunk.isLoaded ? undefined : event.composedPath().filter(isElement).find(opensPopup);
    if (!control) return;
    swallow(event);
    if (held.has(control)) return;
    held.add(control);
    void popupCalls
      .add({ chunks: [coreChunk], run: () => unmasked(control).click(), closedResult: undefined })
      .catch(report)
      .finally(() => held.delete(control));
  };
  listen(window, 'click', onClick, undefined, capture);
}

/** Starts watching the page. Until its code has loaded, a tag's content is hidden. */
export function autoload(): void {
  findCachedToasts();
  adoptStyles(document, ':is(app-popup,popup-toast,popup-dismiss):not(:defined){display:none}');
  const onChanges = (changes: MutationRecord[]) => {
    const changed = changes.flatMap(({ type, target, addedNodes }) =>
      type === 'attributes' ? target : [...addedNodes],
    );
    changed.filter(isElement).forEach(loadFor);
  };
  const attributeFilter = ['data-popup-show', 'data-popup-confirm'];
  new MutationObserver(onChanges).observe(document, { subtree: true, childList: true, attributeFilter });
  loadFor(document);
  holdEarlyClicks();
}
