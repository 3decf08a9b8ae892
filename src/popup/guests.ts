import { adoptStyles } from '../adopt-styles.js';
import { stage } from '../host/stage.js';
import { setPopover } from '../set-popover.js';
import { ancestors, childrenOf, contains, matches } from '../tree.js';

const mark = 'data-popup-guest';

// Undoes the browser's own popover styles. In a layer, so that the guest's rules win; in `base`, so Tailwind's do too.
const reset =
  `@layer base.popup-guest{[${mark}]{position:absolute;inset:auto;width:auto;height:auto;margin:0;padding:0;` +
  'border:0;overflow:visible;color:inherit;background:none}}';

/**
 * Shuts the page off without a modal dialog, which would shut guests out too: everything is made inert but the panel,
 * the backdrop and the guests, and each guest is lifted to the top layer where it stands. Gives back the undo.
 */
export function admitGuests(panel: HTMLElement, selector: string): () => void {
  /** Each element whose `inert` is not its own, and what its own is. */
  const flipped = new Map<Element, boolean>();
  let lifted: HTMLElement[] = [];

  const setInert = (wanted: Map<Element, boolean>) => {
    for (const element of new Set([...flipped.keys(), ...wanted.keys()])) {
      const own = flipped.get(element) ?? element.hasAttribute('inert');
      const isInert = wanted.get(element) ?? own;
      element.toggleAttribute('inert', isInert);
      if (isInert === own) flipped.delete(element);
      else flipped.set(element, own);
    }
  };

  const lift = (guests: HTMLElement[]) => {
    for (const guest of lifted)
      if (!guests.includes(guest)) for (const name of ['popover', mark]) guest.removeAttribute(name);
    lifted = guests.filter((guest) => !matches(guest, `dialog,[popover]:not([${mark}])`));
    for (const guest of lifted) {
      if (matches(guest, ':popover-open')) continue;
      guest.setAttribute('popover', 'manual');
      guest.setAttribute(mark, '');
      setPopover(guest, true);
    }
  };

  const update = () => {
    const guests = [...document.querySelectorAll<HTMLElement>(selector)].filter(
      (guest) => !contains(panel, guest) && !contains(guest, panel) && !guest.parentElement?.closest(selector),
    );
    const spared = [panel, stage.backdrop, document.head, ...guests];
    const around = new Set(spared.flatMap((element) => ancestors(element).slice(1)));
    const wanted = new Map<Element, boolean>();
    for (const parent of around) {
      for (const child of childrenOf(parent))
        if (!spared.includes(child as HTMLElement)) wanted.set(child, !around.has(child));
      if (parent.shadowRoot) changes.observe(parent.shadowRoot, watched);
    }
    setInert(wanted);
    lift(guests);
    changes.takeRecords(); // Our own.
  };

  const watched = { subtree: true, childList: true, attributes: true };
  const changes = new MutationObserver(update);
  const dropStyles = adoptStyles(document, reset);
  changes.observe(document, watched);
  update();
  return () => {
    changes.disconnect();
    setInert(new Map());
    lift([]);
    dropStyles();
  };
}
