import { addAttribute, disownAttribute, removeAddedAttribute } from '../../platform/dom/added-attributes.js';
import { isElement, matches } from '../../platform/dom/nodes.js';
import { ancestors, childrenOf } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';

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
      const wasInert = matches(element, '[inert]');
      const own = flipped.get(element) ?? wasInert;
      const isInert = wanted.get(element) ?? own;
      if (isInert && !own && !wasInert) addAttribute(element, 'inert');
      else if (!isInert && !own && wasInert) removeAddedAttribute(element, 'inert');
      else unmasked(element).toggleAttribute('inert', isInert);
      if (isInert === own) flipped.delete(element);
      else flipped.set(element, own);
    }
  };

  /** What the page itself makes inert meanwhile, or no longer, stays so afterwards. */
  const notePageChanges = (records: MutationRecord[]) => {
    for (const { target, attributeName } of records) {
      if (attributeName !== 'inert' || !isElement(target)) continue;
      flipped.delete(target);
      disownAttribute(target, 'inert');
    }
  };

  const update = (records: MutationRecord[]) => {
    notePageChanges(records);
    const usable = [unmasked(document).head, ...findUsable()];
    const around = new Set(usable.flatMap((element) => ancestors(element).slice(1)));
    const wanted = new Map<Element, boolean>();
    for (const parent of around) {
      for (const child of childrenOf(parent)) {
        if (!usable.includes(child)) wanted.set(child, !around.has(child));
      }
      const { shadowRoot } = unmasked(parent);
      if (shadowRoot) changes.observe(shadowRoot, everyChange);
    }
    setInert(wanted);
    changes.takeRecords(); // Our own.
  };

  const changes = new MutationObserver(update);
  changes.observe(document, everyChange);
  onAbort(signal, () => {
    notePageChanges(changes.takeRecords());
    changes.disconnect();
    setInert(new Map());
  });
  update([]);
}
