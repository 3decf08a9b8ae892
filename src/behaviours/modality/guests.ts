import { addAttribute, removeAddedAttribute } from '../../dom/added-attributes.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { onAbort } from '../../dom/lifetime.js';
import { isElement, matches } from '../../dom/nodes.js';
import { setPopover } from '../../dom/set-popover.js';
import { contains } from '../../dom/tree.js';
import { inertExcept } from './inert-except.js';

const mark = 'data-popup-guest';

// Undoes the browser's own popover styles. In a layer, so that the guest's rules win; in `base`, so Tailwind's do too.
const popoverReset = `@layer base.popup-guest {
  [${mark}] {
    position: absolute; inset: auto; width: auto; height: auto; margin: 0; padding: 0;
    border: 0; overflow: visible; color: inherit; background: none;
  }
}`;

function findGuests(panel: HTMLElement, selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)].filter(
    (guest) => !contains(panel, guest) && !contains(guest, panel) && !matches(guest, `:is(${selector}) *`),
  );
}

function lift(guest: HTMLElement): void {
  if (matches(guest, ':popover-open')) return;
  addAttribute(guest, 'popover', 'manual');
  addAttribute(guest, mark);
  setPopover(guest, true);
}

function lower(guest: HTMLElement): void {
  removeAddedAttribute(guest, 'popover');
  removeAddedAttribute(guest, mark);
}

/**
 * Blocks the page without a modal dialog, which would block guests too: everything is made inert but the panel, the
 * backdrop and the guests, and each guest is lifted to the top layer where it stands.
 */
export function admitGuests(
  panel: HTMLElement,
  backdrop: HTMLElement | undefined,
  selector: string,
  signal: AbortSignal,
): void {
  let lifted: HTMLElement[] = [];
  const findUsable = () => {
    const guests = findGuests(panel, selector);
    lifted.filter((guest) => !guests.includes(guest)).forEach(lower);
    lifted = guests.filter((guest) => !matches(guest, `dialog,[popover]:not([${mark}])`));
    lifted.forEach(lift);
    return [panel, backdrop, ...guests].filter(isElement);
  };
  onAbort(signal, adoptStyles(document, popoverReset));
  onAbort(signal, () => lifted.forEach(lower));
  inertExcept(findUsable, signal);
}
