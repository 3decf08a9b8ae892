import { addAttribute, disownAttribute, removeAddedAttribute } from '../../platform/dom/added-attributes.js';
import { isElement, matches } from '../../platform/dom/nodes.js';
import { ancestors, childrenOf } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';

const everyChange = { subtree: true, childList: true, attributes: true };

/**
 * Until `signal` aborts, makes everything inert except the elements that `findUsable` returns. `findUsable` is called
 * again whenever the DOM changes, and may itself change the DOM.
 */
export function inertExcept(findUsable: () => Element[], signal: AbortSignal): void {
  /** The elements whose `inert` attribute we have changed, each with the value that the page had given it. */
  const overridden = new Map<Element, boolean>();

  const setInert = (wanted: Map<Element, boolean>) => {
    for (const element of new Set([...overridden.keys(), ...wanted.keys()])) {
      const wasInert = matches(element, '[inert]');
      const original = overridden.get(element) ?? wasInert;
      const isInert = wanted.get(element) ?? original;
      if (isInert && !original && !wasInert) addAttribute(element, 'inert');
      else if (!isInert && !original && wasInert) removeAddedAttribute(element, 'inert');
      else unmasked(element).toggleAttribute('inert', isInert);
      if (isInert === original) overridden.delete(element);
      else overridden.set(element, original);
    }
  };

  /** If the page itself sets or removes `inert` meanwhile, its value is the one to restore afterwards. */
  const notePageChanges = (records: MutationRecord[]) => {
    for (const { target, attributeName } of records) {
      if (attributeName !== 'inert' || !isElement(target)) continue;
      overridden.delete(target);
      disownAttribute(target, 'inert');
    }
  };

  const update = (records: MutationRecord[]) => {
    notePageChanges(records);
    const usable = [unmasked(document).head, ...findUsable()];
    const usableAncestors = new Set(usable.flatMap((element) => ancestors(element).slice(1)));
    const wanted = new Map<Element, boolean>();
    for (const parent of usableAncestors) {
      for (const child of childrenOf(parent)) {
        if (!usable.includes(child)) wanted.set(child, !usableAncestors.has(child));
      }
      const { shadowRoot } = unmasked(parent);
      if (shadowRoot) changes.observe(shadowRoot, everyChange);
    }
    setInert(wanted);
    changes.takeRecords(); // Discards the records of our own changes.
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
