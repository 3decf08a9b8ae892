import { addAttribute, removeAddedAttribute } from '../../platform/dom/added-attributes.js';
import { isElement, matches } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';
import { adoptStyles } from '../../platform/style/adopt-styles.js';
import { setPopover } from '../../platform/top-layer/set-popover.js';
import { inertExcept } from './inert-except.js';
import { partsAbove, type SharedContainers } from './shared-containers.js';

/** Who may be used beside the panel. */
export interface Guests {
  readonly selector: string;
  readonly shared: SharedContainers;
}

const mark = 'data-popup-guest';

// Undoes the browser's own popover styles. In a layer, so that the guest's rules win; in `base`, so Tailwind's do too.
const popoverReset = `@layer base.popup-guest {
  [${mark}] {
    position: absolute; inset: auto; width: auto; height: auto; margin: 0; padding: 0;
    border: 0; overflow: visible; color: inherit; background: none;
  }
  [${mark}=fixed] { position: fixed !important }
}`;

export function findGuests(panel: HTMLElement, { selector, shared }: Guests): HTMLElement[] {
  return [...unmasked(document).querySelectorAll<HTMLElement>(selector)]
    .filter((guest) => !matches(guest, `:is(${selector}) *`))
    .flatMap((guest) => partsAbove(guest, shared))
    .filter((guest) => !contains(panel, guest) && !contains(guest, panel));
}

function lift(guest: HTMLElement, { shared }: Guests): void {
  if (matches(guest, ':popover-open')) return;
  // Lifted out of a fixed container, it would scroll with the page.
  const container = guest.parentElement;
  const isFixed = container && shared.has(container) && getComputedStyle(container).position === 'fixed';
  addAttribute(guest, 'popover', 'manual');
  addAttribute(guest, mark, isFixed ? 'fixed' : '');
  setPopover(guest, true);
}

function lower(guest: HTMLElement): void {
  removeAddedAttribute(guest, 'popover');
  removeAddedAttribute(guest, mark);
}

/** A guest's own popovers that opened before the panel last came on top, as when it resumes, are under it. */
function raisePopovers(guest: HTMLElement): void {
  for (const element of [guest, ...guest.querySelectorAll<HTMLElement>('[popover]')]) {
    if (matches(element, `[popover=manual]:popover-open:not([${mark}])`)) setPopover(element, true);
  }
}

/**
 * Blocks the page without a modal dialog, which would block guests too: everything is made inert but the panel, the
 * backdrop and the guests, and each guest is lifted to the top layer where it stands.
 */
export function admitGuests(
  panel: HTMLElement,
  backdrop: HTMLElement | undefined,
  guests: Guests,
  signal: AbortSignal,
): void {
  let lifted: HTMLElement[] = [];
  const findUsable = () => {
    const found = findGuests(panel, guests);
    lifted.filter((guest) => !found.includes(guest)).forEach(lower);
    lifted = found.filter((guest) => !matches(guest, `dialog,[popover]:not([${mark}])`));
    for (const guest of lifted) lift(guest, guests);
    return [panel, backdrop, ...found].filter(isElement);
  };
  adoptStyles(document, popoverReset, signal);
  onAbort(signal, () => lifted.forEach(lower));
  inertExcept(findUsable, signal);
  findGuests(panel, guests).forEach(raisePopovers);
}
