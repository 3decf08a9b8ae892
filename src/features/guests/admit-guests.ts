import { addAttribute, removeAddedAttribute } from '../../platform/dom/added-attributes.js';
import { isElement, matches } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onAbort } from '../../platform/lifetime.js';
import { adoptStyles } from '../../platform/style/adopt-styles.js';
import { setPopover } from '../../platform/top-layer/set-popover.js';
import { inertExcept } from './inert-except.js';
import { partsAbove, type SharedContainers } from './shared-containers.js';

/** The guests: elements outside the panel that stay usable while the page is blocked. */
export interface Guests {
  readonly selector: string;
  readonly shared: SharedContainers;
}

const mark = 'data-popup-guest';

// Undoes the browser's default popover styles. The rules are in a cascade layer so that the guest's own rules win, and
// that layer is inside `base` so that Tailwind's rules win too.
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

function addToTopLayer(guest: HTMLElement, { shared }: Guests): void {
  if (matches(guest, ':popover-open')) return;
  // In the top layer, a child of a fixed container would scroll with the page unless it is made fixed too.
  const container = guest.parentElement;
  const isFixed = container && shared.has(container) && getComputedStyle(container).position === 'fixed';
  addAttribute(guest, 'popover', 'manual');
  addAttribute(guest, mark, isFixed ? 'fixed' : '');
  setPopover(guest, true);
}

function removeFromTopLayer(guest: HTMLElement): void {
  removeAddedAttribute(guest, 'popover');
  removeAddedAttribute(guest, mark);
}

/**
 * Shows a guest's open popovers again. Any that opened before the panel was last raised, as it is when it resumes, are
 * underneath it.
 */
function raisePopovers(guest: HTMLElement): void {
  for (const element of [guest, ...guest.querySelectorAll<HTMLElement>('[popover]')]) {
    if (matches(element, `[popover=manual]:popover-open:not([${mark}])`)) setPopover(element, true);
  }
}

/**
 * Blocks the page without a modal dialog, which would block the guests too. Everything but the panel, the backdrop and
 * the guests is made inert. Each guest is shown in the top layer as a popover, without moving in the DOM.
 */
export function admitGuests(
  panel: HTMLElement,
  backdrop: HTMLElement | undefined,
  guests: Guests,
  signal: AbortSignal,
): void {
  let inTopLayer: HTMLElement[] = [];
  const findUsable = () => {
    const found = findGuests(panel, guests);
    inTopLayer.filter((guest) => !found.includes(guest)).forEach(removeFromTopLayer);
    inTopLayer = found.filter((guest) => !matches(guest, `dialog,[popover]:not([${mark}])`));
    for (const guest of inTopLayer) addToTopLayer(guest, guests);
    return [panel, backdrop, ...found].filter(isElement);
  };
  adoptStyles(document, popoverReset, signal);
  onAbort(signal, () => inTopLayer.forEach(removeFromTopLayer));
  inertExcept(findUsable, signal);
  findGuests(panel, guests).forEach(raisePopovers);
}
