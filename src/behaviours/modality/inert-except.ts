import { onAbort } from '../../dom/lifetime.js';
import { ancestors, childrenOf } from '../../dom/tree.js';

const everyChange = { subtree: true, childList: true, attributes: true };

/**
 * Makes everything inert but the elements that `findUsable` gives, for a lifetime. It is asked again whenever the page
 * changes, and may itself change the page.
 */
export function inertExcept(findUsable: () => Element[], signal: AbortSignal): void {
  /** Each element whose `inert` is not its own, and what its own is. */
  const flipped = new Map<Element, boolean>();

  const setInert = (wanted: Map<Element, boolean>) => {
    for (const element of new Set([...flipped.keys(), ...wanted.keys()])) {
      const own = flipped.get(element) ?? element.hasAttribute('inert');
      const isInert = wanted.get(element) ?? own;
      element.toggleAttribute('inert', isInert);
      if (isInert === own) flipped.delete(element);
      else flipped.set(element, own);
    }
  };

  const update = () => {
    const usable = [document.head, ...findUsable()];
    const around = new Set(usable.flatMap((element) => ancestors(element).slice(1)));
    const wanted = new Map<Element, boolean>();
    for (const parent of around) {
      for (const child of childrenOf(parent)) {
        if (!usable.includes(child)) wanted.set(child, !around.has(child));
      }
      if (parent.shadowRoot) changes.observe(parent.shadowRoot, everyChange);
    }
    setInert(wanted);
    changes.takeRecords(); // Our own.
  };

  const changes = new MutationObserver(update);
  changes.observe(document, everyChange);
  onAbort(signal, () => {
    changes.disconnect();
    setInert(new Map());
  });
  update();
}
